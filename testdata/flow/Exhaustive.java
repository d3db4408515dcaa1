// jdk: 25
class Exhaustive {
    sealed interface Shape {}
    record Dot() implements Shape {}
    record Two(Shape a, Shape b) implements Shape {}
    enum Coin implements Shape { HEADS, TAILS }
    sealed static class Open permits Sub {}
    static final class Sub extends Open {}
    sealed interface Box<T> {}
    record Text() implements Box<String> {}
    record Any<T>(T value) implements Box<T> {}

    <S extends Shape & Comparable<S>> void all(Shape s, Coin c, Open o, Box<Integer> ints, Box<?> some, Any<Shape> held, S bounded, int i) {
        i = switch (c) { case HEADS -> 1; }; // ERROR not-exhaustive
        i = switch (c) { case HEADS, TAILS -> 1; };
        i = switch (i) { case 1 -> 1; }; // ERROR not-exhaustive
        switch (c) { case HEADS -> {} }
        switch (c) { case HEADS -> {} case null -> {} } // ERROR not-exhaustive
        switch (s) { case Dot d -> {} case Two t -> {} case Coin k -> {} }
        switch (s) { case Dot d -> {} case Two t -> {} case Coin.HEADS, Coin.TAILS -> {} }
        switch (s) { case Dot d -> {} case Two t -> {} case Coin.HEADS -> {} } // ERROR not-exhaustive
        switch (s) { case Dot d when s != null -> {} case Two t -> {} case Coin k -> {} } // ERROR not-exhaustive
        switch (s) { case Dot d when true -> {} case Two(var a, Shape b) -> {} case Coin k -> {} }
        switch (o) { case Sub b -> {} } // ERROR not-exhaustive
        switch (ints) { case Any<Integer> a -> {} }
        switch (some) { case Any<?> a -> {} } // ERROR not-exhaustive
        switch (held) { case Any(Dot d) -> {} case Any(Two t) -> {} case Any(Coin k) -> {} }
        switch (held) { case Any(Dot d) -> {} case Any(Two(Dot a, Shape b)) -> {} case Any(Coin k) -> {} } // ERROR not-exhaustive
    }

    sealed interface Bit {}
    record O() implements Bit {}
    record I() implements Bit {}
    record Bits(Bit a, Bit b) {}

    void pairs(Bits bits) {
        switch (bits) { case Bits(O a, Bit b) -> {} case Bits(Bit a, O b) -> {} case Bits(I a, I b) -> {} }
        switch (bits) { case Bits(O a, I b) -> {} case Bits(I a, O b) -> {} case Bits(I a, I b) -> {} } // ERROR not-exhaustive
    }

    int guards(Object o, int changed) {
        int kept = 0, unset;
        changed++;
        switch (o) {
            case String s when kept > 0 -> unset = 1; // ERROR captured-not-final
            case Long l when changed > 0 -> unset = 2; // ERROR captured-not-final
            case Byte b when (kept = 1) > 0 -> unset = 3; // ERROR assigned-in-guard
            case Object other -> unset = 4;
        }
        return unset;
    }
}
