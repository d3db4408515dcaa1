import java.util.ArrayList;

class Headers<T> {
    class Variable extends T {} // ERROR class-required
    class NoClass extends Runnable {} // ERROR no-interface-expected
    class NoInterface implements Object {} // ERROR interface-expected
    class Wild extends ArrayList<?> {} // ERROR wildcard-not-allowed
    class After<U extends T & Runnable> {} // ERROR bound-after-type-variable
    class Twice<U extends Runnable & Runnable> {} // ERROR repeated-interface
    static class Detached { T item; } // ERROR static-context
}
