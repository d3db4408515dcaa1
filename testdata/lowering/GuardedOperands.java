// flags: --null-ops=all --release 8
// The null-safe operators where the translation adds accessors, casts or hidden arguments.
import java.util.*;

public class GuardedOperands<T> {
    private T item;
    private static String shared;
    private final int fixed = 4;
    private GuardedOperands<T> next;
    private long wide() { return 1L << 40; }
    private static String label(Object... parts) { return "label" + parts.length; }

    class Inner {
        private Inner(long n) {}
        public String toString() { return "inner" + item; }
    }

    class User {
        String use(GuardedOperands<Integer> g, int captured) {
            item ??= null;
            return g?.shared + " " + g?.label(1, 2) + " " + (g?.fixed ?: -1) + " " + (g?.wide() ?: 0) + " " + (g?.item ?: 0L)
                + " " + g?.new Inner(1) + " " + g?.new Inner(2) { public String toString() { return "anonymous" + captured; } }
                + " " + (g?.next?.item as? Comparable<?>) + " " + (g == null ? 0 : (g.next ??= g).item!! + 1);
        }
    }

    public static void main(String[] args) {
        GuardedOperands<Integer> g = new GuardedOperands<>();
        g.item = 7;
        shared ??= "shared";
        GuardedOperands<Integer>.User user = g.new User();
        System.out.println(user.use(null, 1));
        System.out.println(user.use(g, 2));
        System.out.println(user.use(g, 3));
        List<int[]> arrays = Arrays.asList(new int[] {5}, null);
        for (int i = 0; i < 2; i++) System.out.println((arrays.get(i)?[0] ?: -1) + " " + (arrays.get(i)?.clone()?.length ?: -1));
    }
}
