import java.util.*;

/** JLS 15.9 and 8.8.7. */
class RejectCreation {
    enum Suit { CLUBS }
    class Inner { }
    static class Nested { }
    static class Box<T> { Box(T t) { } }

    RejectCreation(int n) { }

    static void check(RejectCreation outer, List<?> unknown) {
        new Suit(); // ERROR enum-instantiated
        new Number(); // ERROR abstract-instantiated
        new Runnable(1) { public void run() { } }; // ERROR anonymous-interface-arguments
        outer.new Nested(); // ERROR qualified-new-of-static
        outer.new Inner();
        new Inner(); // ERROR static-context
        new Nested<>(); // ERROR bad-diamond
        new Box<>(unknown) { }; // ERROR bad-diamond
    }

    static class Qualified extends Nested {
        Qualified(RejectCreation outer) { outer.super(); } // ERROR qualified-super-of-static
    }

    static class Early extends RejectCreation {
        int size;
        Early() { super(size); } // ERROR early-reference
    }
}

class Stranger {
    Object made = new RejectCreation.Inner(); // ERROR enclosing-instance-required
}
