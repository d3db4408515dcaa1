import java.util.*;

class DistinctCasts<T, N extends Number> {
    interface Pair<A, B> {}
    interface Twins<X> extends Pair<X, X> {}
    interface Table<X> extends List<List<X>> {}

    void casts(List<List<T>> nested, Pair<String, Integer> pair, Comparable<? super N> order, List<N> numbers) {
        Object o = (List<List<String>>) nested; // ERROR
        o = (Table<?>) nested;
        o = (Twins<?>) pair; // ERROR
        o = (String) order;
        o = (Set<String>) numbers; // ERROR
        o = (Set<Integer>) numbers;
    }
}
