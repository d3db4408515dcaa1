import java.util.*;

/** JLS 15.12. */
class RejectCalls {
    interface Shape { static Shape unit() { return null; } default int sides() { return 0; } }
    interface Square extends Shape { default int sides() { return 4; } }
    abstract static class Base { abstract void run(); }
    interface Sink<T> { void put(T t); void put(String s); }

    static void one(int n) { }
    static void two(int a, Object b) { }
    static void two(Object a, int b) { }
    static void many(int... all) { }
    static void many(Object... all) { }
    static <T extends Number> void bounded(T t) { }
    void instance() { }

    static void check(Shape shape, Sink<String> sink) {
        one(); // ERROR cannot-apply
        one("text"); // ERROR incompatible-types
        two("a", "b"); // ERROR no-suitable-method
        two(1, 2); // ERROR ambiguous-reference
        many(1); // ERROR ambiguous-reference
        sink.put("both"); // ERROR ambiguous-reference
        bounded("text"); // ERROR cannot-apply
        RejectCalls.<String>bounded(null); // ERROR cannot-apply
        instance(); // ERROR static-context
        shape.unit(); // ERROR static-interface-call
        shape.sidez(); // ERROR cannot-find-symbol
    }

    static class Sub extends Base implements Shape, Square {
        void run() {
            super.run(); // ERROR abstract-super-call
            Shape.super.sides(); // ERROR bad-default-super-call
            Square.super.sides();
            Base.this.run(); // ERROR not-enclosing-class
        }
    }
}
