import java.io.*;
import java.lang.invoke.*;
import java.util.*;
import java.util.function.*;

public class Lambdas extends ArrayList<String> {
    interface Marker {}
    interface Task extends Supplier<String>, Serializable {}
    interface Invoker { int call(String s) throws Throwable; }
    interface Counter { default IntSupplier counter() { return () -> step() + 1; } private int step() { return 4; } }
    static Task shared = () -> "static";
    final transient Supplier<Supplier<Integer>> nested = () -> () -> size();
    Task own = () -> "own";

    Lambdas(int unused) {}
    String viaSuper() { Supplier<String> s = super::toString; return s.get(); }
    public String toString() { return "overridden"; }
    static <T extends Number & Comparable<T>> int best(T a, T b) { Comparator<T> c = T::compareTo; return c.compare(a, b); }

    @SuppressWarnings("unchecked")
    static <T> T copy(T t) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) { out.writeObject(t); }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    public static void main(String[] args) throws Throwable {
        long wide = 5; List<String> words = List.of("w");
        IntFunction<int[][]> arrays = int[][]::new;
        UnaryOperator<int[]> clone = int[]::clone;
        BiFunction<String, String, List<String>> varargs = Arrays::asList;
        MethodHandle length = MethodHandles.lookup().findVirtual(String.class, "length", MethodType.methodType(int.class));
        Invoker invoker = length::invokeExact;
        System.out.println(arrays.apply(2).length + " " + clone.apply(new int[3]).length + varargs.apply("a", "b")
            + invoker.call("four") + (int) length.invokeExact("ab") + best(1, 2) + new Counter() {}.counter().getAsInt());
        Lambdas l = new Lambdas(0);
        System.out.println(l.viaSuper() + l.nested.get().get() + copy(l.own).get());
        Task task = () -> wide + "" + words, bound = "text"::toUpperCase;
        Object marked = (Runnable & Marker & Serializable) () -> {};
        System.out.println(copy(task).get() + copy(bound).get() + copy(shared).get() + (copy(marked) instanceof Marker));
        Function<Marker, String> describe = (Function<Marker, String> & Serializable) Marker::toString;
        System.out.println(copy(describe).apply(new Marker() { public String toString() { return "marker"; } }));
        try { String none = null; Supplier<String> s = none::trim; } catch (NullPointerException e) { System.out.println("eager"); }
    }
}
