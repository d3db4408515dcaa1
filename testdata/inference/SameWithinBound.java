import java.util.*;

// Type arguments that allow the same types, given the declared bound, are the same for javac.
class SameWithinBound {
    interface Table<K extends List<P>, P> {}
    interface Amount<N extends Number> {}

    List<Table<?, String>> any(List<Table<? extends List<String>, String>> l) { return l; }
    List<Table<? extends Collection<String>, String>> wider(List<Table<?, String>> l) { return l; }
    List<Amount<? super Number>> lower(List<Amount<Number>> l) { return l; }

    interface Source<T> { T get(); }
    interface Copier<T extends Cloneable> extends Source<T> {}
    <T extends Source<?> & Copier<?>> Object both(T t) { return t.get(); }

    interface Pair<T, S extends T> { S second(); }
    int arrays(Pair<Cloneable[], ? extends Throwable[]> p) { return p.second().length; }

    List<Amount<? super Number>> not(List<Amount<?>> l) { return l; } // ERROR
}
