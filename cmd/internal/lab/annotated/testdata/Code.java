import java.io.IOException;
import java.util.*;
import lombok.*;
import lombok.experimental.Delegate;
import lombok.experimental.ExtensionMethod;

@ExtensionMethod({Arrays.class, Code.Extras.class})
public class Code {
    static class Extras {
        public static <T> T or(T value, T other) { return value != null ? value : other; }
        public static long twice(long n) { return 2 * n; }
    }

    @RequiredArgsConstructor
    static class Door {
        final String name;
        void close() { System.out.println("closed " + name); }
        void slam() { System.out.println("slammed " + name); }
    }

    interface Sized { int size(); }

    @Getter static class Shelf { private final int depth = 30; }

    static class Stack<E> {
        @Delegate(excludes = Sized.class) private final Collection<E> items = new ArrayList<>();
        @Delegate Shelf shelf() { return new Shelf(); }
        public int size() { return -1; }
    }

    @SneakyThrows
    static void fail() {
        @Cleanup Door front = new Door("front");
        @Cleanup("slam") Door back = new Door("back");
        @Cleanup Door none = null;
        throw new IOException("checked");
    }

    @Synchronized
    static boolean locked(@NonNull String why) { return Thread.holdsLock($LOCK); }

    public static void main(String[] args) {
        try {
            fail();
        } catch (Exception e) {
            System.out.println(e);
        }
        val numbers = new int[] {3, 1, 2};
        numbers.sort();
        String missing = null;
        for (val n : numbers) System.out.print(n.twice());
        System.out.println(missing.or(" none ") + numbers.toString() + locked(""));
        val stack = new Stack<String>();
        stack.add("plate");
        System.out.println(stack.iterator().next().length() + " " + stack.size() + " " + stack.getDepth());
        new Runnable() {
            @ToString class Note { int n = 1; }
            public void run() { System.out.println(new Note()); }
        }.run();
    }
}
