import java.util.*;

/** Expansive inheritance: each bound implies a bigger one. javac runs out of stack here. */
class RejectEndless {
    interface Longer<X> extends List<Longer<Longer<X>>> { }
    interface Wider<X> extends List<Wider<Map<X, X>>> { }

    static <T extends List<? extends T>> void take(T t) { }

    void check(Longer<String> longer, Wider<String> wider) {
        take(longer); // ERROR inference-limit
        take(wider); // ERROR inference-limit
    }
}
