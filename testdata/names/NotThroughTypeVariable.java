import java.util.function.*;

class NotThroughTypeVariable<T extends NotThroughTypeVariable.Base> {
    static class Base {
        class Part {}
        void run() {}
    }

    static class Own<U extends Base> implements Cloneable, Supplier<U.Part> { // ERROR select-from-type-variable
        public Base.Part get() { return null; }
    }

    interface Rival { class Part {} }

    <U extends Base & Rival> void either(U.Part part) {} // ERROR ambiguous-reference

    Object literal = T.class; // ERROR select-from-type-variable
    Consumer<Base> widened = T::run; // ERROR

    void instance() {
        T.run(); // ERROR
    }
}
