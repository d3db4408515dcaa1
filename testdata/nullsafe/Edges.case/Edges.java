// flags: --null-ops=all --release 8 -nowarn
import java.util.*;
import java.util.function.*;

/** The operators where the plain access needs an accessor, a cast or a box. */
public class Edges extends p.Base {
    private String secret;
    private static Long total;
    private Edges self() { return this; }
    private class Hidden { private Hidden(int i) {} public String toString() { return "hidden"; } }
    static class Box<T> { T value; T[] values; T get() { return value; } }
    enum Size { SMALL(none() ?: "s"); final String text; Size(String text) { this.text = text; } }
    static <T> T none() { return null; }
    static <T extends Object & Comparable<T>> int order(T a, T b) { return a?.compareTo(b) ?: -9; }

    class Inside {
        void run(Edges e) {
            System.out.println(e?.self()?.name() + " " + e?.new Hidden(1) + " " + (e?.secret ?: "unset"));
            if (e == null) return;
            System.out.println((e.secret ??= "a") + (secret ??= "b") + (e.guarded ??= "c") + (Edges.super.guarded ??= "d"));
            System.out.println((sharedGuarded ??= "e") + (total ??= 1L) + e?.guarded + e?.sharedGuarded);
        }
    }

    public static void main(String[] args) {
        Edges e = new Edges();
        e.new Inside().run(null);
        e.new Inside().run(e);

        Box<String> text = new Box<>(), noText = null;
        Box<Integer> number = new Box<>();
        text.values = new String[1];
        System.out.println((text.value ??= "abc").length() + " " + (text.values[0] ??= "de").length());
        System.out.println((text?.get()?.length() ?: 0) + " " + (noText?.values?[0]?.length() ?: 0) + " " + (number?.value ?: 7));
        long sum = (number.value ??= 2) + (number?.get() ?: 0L);
        Byte small = null;
        small ??= 3;
        System.out.println(sum + " " + small + " " + order("a", "b") + " " + order(null, "b") + " " + Size.SMALL.text);

        int captured = args.length;
        class Local { class Member { public String toString() { return "member" + captured; } } }
        Local local = new Local(), noLocal = null;
        System.out.println(local?.new Member() + " " + noLocal?.new Member() {} + " " + local?.new Member() {});

        Function<String, Integer> length = s -> s?.length() ?: 0;
        Consumer<List<String>> add = list -> list?.add("x");
        add.accept(null);
        System.out.println(length.apply(null) + " " + Optional.of("ab").map(s -> s?.length() ?: 0).get() + " " + Optional.of("ab").map(s -> s?.trim()).get().length());
        List<String> words = new ArrayList<>(Collections.singleton("w"));
        words.forEach(w -> w?.length());
        System.out.println(Collections.max(none() ?: words).length() + " " + (Edges.<List<String>>none() ?: words).get(0).length());

        Object either = (args.length > 0 ? new ArrayList<String>() : null) ?: new LinkedList<String>();
        int size = (Edges.<ArrayList<String>>none() ?: new LinkedList<String>()).size();
        Object[] grid = new String[][] {{"cell"}};
        System.out.println(either + " " + size + " " + (grid as? String[][])?[0]?[0] + " " + (null as? String));
        char c = text.value?.charAt(0) ?: 0;
        double d = noText?.hashCode() ?: text.value?.length() ?: 0.5;
        boolean b = noText?.equals(text) ?: true;
        System.out.println(c + " " + d + " " + b + " " + ((words?.isEmpty() ?: true) ? "empty" : "full"));
    }
}
