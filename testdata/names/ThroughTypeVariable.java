import java.util.*;

// javac lets a type variable qualify the static members and the member classes of its bound.
public class ThroughTypeVariable {
    static class Base {
        static final int LIMIT = 3;
        static int count;
        static String describe() { return "base"; }
        static class Part { static String kind() { return "part"; } }
        int width() { return 2; }
        int height() { return 1; }
    }

    static <E extends Enum<E>> E parse(Class<E> type, String text) { return E.valueOf(type, text); }

    static <T extends Base> Comparator<T> order() { return Comparator.comparing(T::width).thenComparing(T::height); }

    static <T extends Base> void use() {
        T.count += T.LIMIT;
        T.Part part = new T.Part();
        System.out.println(T.describe() + " " + T.count + " " + T.Part.kind() + " " + part.getClass().getSimpleName());
    }

    public static void main(String[] args) {
        System.out.println(parse(Thread.State.class, "NEW") + " " + order().compare(new Base(), new Base()));
        use();
    }
}
