import java.util.*;

public class Records {
    record Empty() {}
    record Range(long from, double to) {
        Range { if (from > to) from = 0; }
        Range(int only) { this(only, only); }
    }
    record Named<T>(List<T> items, String... names) {
        public String[] names() { return names.clone(); }
        public String toString() { return items + Arrays.toString(names); }
        boolean equals(Named<T> other) { return false; }
    }

    public static void main(String[] args) {
        System.out.println(new Empty() + " " + new Range(5, 1) + new Range(2).equals(new Range(2, 2)) + new Empty().hashCode());
        System.out.println(new Named<>(List.of(1), "a", "b") + Arrays.toString(Named.class.getRecordComponents()));
        System.out.println(Named.class.getRecordComponents()[0].getGenericType() + Arrays.toString(Named.class.getDeclaredConstructors()[0].getParameters()));
    }
}
