// flags: -Xlint:unchecked
import java.util.*;
import java.util.function.*;

class Unchecked<T> {
    T value;
    Unchecked(T t) {}
    Unchecked() {}
    static void take(List<String> list) {}
    static <E> void many(E... all) {} // WARNING heap-pollution
    @SafeVarargs static <E> void safe(E... all) {}
    static <E> E first(List<E> list) { return null; }
    static List raw() { return null; }
    interface Sink<E> { void put(E... all); } // WARNING heap-pollution
    record Row<E>(E... cells) {} // WARNING heap-pollution
    static class Heir extends Unchecked {
        Heir() { super(""); } // WARNING unchecked-call
    }

    List<String> all(List raw, Object o, Unchecked box, List<?> some, List[] raws, boolean b) {
        List<String> list = raw; // WARNING unchecked-conversion
        List<?> fine = raw;
        List<String>[] lists = raws; // WARNING unchecked-conversion
        List<?>[] wild = raws;
        lists = new List[1]; // WARNING unchecked-conversion
        for (List<String> each : raws) {} // WARNING unchecked-conversion
        list = b ? raw : list; // WARNING unchecked-conversion
        list = switch (0) { default -> raw; }; // WARNING unchecked-conversion
        list = (List<String>) o; // WARNING unchecked-cast
        list = (List<String>) raw; // WARNING unchecked-cast
        list = (ArrayList<String>) list;
        fine = (List<?>) o;
        value = (T) o; // WARNING unchecked-cast
        T[] array = (T[]) o; // WARNING unchecked-cast
        raw.add(""); // WARNING unchecked-call
        raw.size();
        raw.get(0);
        raw.toArray(new Object[0]); // WARNING unchecked-call
        box.value = ""; // WARNING unchecked-assignment
        o = box.value;
        new Unchecked(""); // WARNING unchecked-call
        new Unchecked("") {}; // WARNING unchecked-call
        new Unchecked();
        new Unchecked<List<String>>(raw); // WARNING unchecked-invocation
        take(raw); // WARNING unchecked-invocation
        first(raw); // WARNING unchecked-invocation
        many(list, list); // WARNING unchecked-varargs
        many("", "");
        safe(list, list);
        Supplier<List<String>> lambda = () -> raw; // WARNING unchecked-conversion
        Supplier<List<String>> result = Unchecked::raw; // WARNING unchecked-conversion
        Consumer<List> parameter = Unchecked::take; // WARNING unchecked-invocation
        Consumer<String> member = raw::add; // WARNING unchecked-call
        Function<String, Unchecked<String>> inferred = Unchecked::new;
        Consumer<List<String>> packed = Unchecked::many; // WARNING unchecked-varargs
        List<String>[] elements = (List<String>[]) new List<?>[] {raw}; // WARNING unchecked-cast
        return raw; // WARNING unchecked-conversion
    }

    @SuppressWarnings("unchecked")
    T quiet(Object o) {
        return (T) o;
    }
}
