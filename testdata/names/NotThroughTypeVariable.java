import java.util.function.*;

class NotThroughTypeVariable<T extends NotThroughTypeVariable.Base> {
    static class Base {
        class Part {}
        void run() {}
    }

    static class Own<U extends Base> implements Cloneable, Supplier<U.Part> { // ERROR select-from-type-variable
        public Base.Part get() { return null; }
    }

    Object literal = T.class; // ERROR select-from-type-variable
    Consumer<Base> widened = T::run; // ERROR

    void instance() {
        T.run(); // ERROR
    }
}
