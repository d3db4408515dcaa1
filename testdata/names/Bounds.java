class Bounds<T> {
    static class Numeric<N extends Number> {}
    static class Chain<A, B extends A> {}

    Numeric<String> text; // ERROR out-of-bounds
    Numeric<? extends String> texts; // ERROR out-of-bounds
    Numeric<? super String> aboveText; // ERROR out-of-bounds
    Numeric<? extends T> unrelated; // ERROR out-of-bounds
    Numeric<? extends Runnable> both;
    Numeric<? super Integer> above;
    Chain<Number, Integer> chain;
    Chain<Integer, Number> reversed; // ERROR out-of-bounds
    Chain<?, String> loose; // ERROR out-of-bounds
}
