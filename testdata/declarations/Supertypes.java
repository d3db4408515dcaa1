class Supertypes<T> {
    enum Kind { ONE {} }
    static class Text extends String {} // ERROR extends-final
    static abstract class Fake extends Enum<Fake> { Fake() { super("", 0); } } // ERROR extends-special-class
    static abstract class Tuple extends Record {} // ERROR extends-special-class
    static class Failure<E> extends Exception {} // ERROR generic-throwable
    class Inner extends Exception {} // ERROR generic-throwable

    static abstract class Ordered implements Comparable<String> {}
    static abstract class Reordered extends Ordered implements Comparable<Integer> {} // ERROR inherited-with-two-arguments
    static abstract class Raw extends Ordered implements Comparable {} // ERROR inherited-with-two-arguments
    static abstract class Same extends Ordered implements Comparable<String> {}
}
