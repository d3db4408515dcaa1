// flags: -Xlint:rawtypes
import java.util.*;
import java.util.function.*;

class RawTypes<T extends Comparable> { // WARNING raw-type
    class Inner {}
    static class Nested {}
    abstract static class Heir extends ArrayList {} // WARNING raw-type
    abstract static class Face implements Comparable {} // WARNING raw-type
    abstract static class Argument implements Comparable<List> {} // WARNING raw-type
    interface Sub extends Comparable {} // WARNING raw-type
    record Pair(List list) {} // WARNING raw-type

    List field; // WARNING raw-type
    List[] array; // WARNING raw-type
    List<List> argument; // WARNING raw-type
    List<? extends List> bound; // WARNING raw-type
    Class<List> token;
    Class<? extends Enum> boundedToken; // WARNING raw-type
    List<Class<List>> nestedToken; // WARNING raw-type
    RawTypes.Inner inner; // WARNING raw-type
    RawTypes.Nested nested;

    List result() { return null; } // WARNING raw-type
    void parameter(List list) {} // WARNING raw-type
    <E extends Comparable> void bounded() {} // WARNING raw-type
    static <E> void generic() {}

    void body(Object o) throws Exception {
        List local; // WARNING raw-type
        var inferred = (List) o;
        o = (List<List>) null; // WARNING raw-type
        o = new ArrayList(); // WARNING raw-type
        o = new ArrayList<List>(); // WARNING raw-type
        o = new ArrayList() {}; // WARNING raw-type
        o = new Comparable() { public int compareTo(Object o) { return 0; } }; // WARNING raw-type
        o = new List[1]; // WARNING raw-type
        o = new List[] {}; // WARNING raw-type
        o = List.class;
        o = List.of();
        o = o instanceof List;
        o = o instanceof List list; // WARNING raw-type
        RawTypes.<List>generic(); // WARNING raw-type
        Supplier<Object> create = ArrayList::new;
        IntFunction<Object> arrays = List[]::new;
        Function<List<?>, Object> size = List::size;
        Consumer<List<?>> explicit = (List<?> l) -> {};
        for (List each : array) {} // WARNING raw-type
    }
}
