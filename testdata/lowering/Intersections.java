import java.io.Serializable;
import java.util.function.*;

public class Intersections {
    interface Named { default String name() { return "named"; } }
    interface Sized { default int size() { return 2; } }
    static class Both implements Named, Sized {}
    static class Holder { final int size; <S extends Sized> Holder(S s) { size = s.size(); } }

    static int measure(Sized s) { return s.size(); }
    static <T extends Object & Serializable & Consumer<String>> void feed(T consumer) { consumer.accept("fed"); }
    static <T extends Named & Sized> int hold(T t) {
        Function<T, Holder> make = Holder::new;
        return make.apply(t).size;
    }
    static <T extends Readable & AutoCloseable> void close(T open) throws Exception {
        try (T resource = open) {
        }
    }

    public static void main(String[] args) throws Exception {
        Object o = new Both();
        Sized sized = (Named & Sized) o;
        IntSupplier size = ((Named & Sized) o)::size;
        System.out.println(sized.size() + measure((Named & Sized) o) + size.getAsInt() + ((Named & Sized) o).name() + hold(new Both()));
        feed(System.out::println);
        Object runnable = (Object & Runnable) () -> {};
        close(new java.io.StringReader(""));
        try { measure((Named & Sized) (Object) new Named() {}); } catch (ClassCastException e) { System.out.println("not sized"); }
        try { measure((Named & Sized) (Object) new Sized() {}); } catch (ClassCastException e) { System.out.println("not named"); }
    }
}
