// flags: --null-ops=all
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

/** The operators in the places, and with the types, that plain Java finds hardest to spell. */
public class Places {
    static final StringBuilder log = new StringBuilder();
    static <T> T note(T value) { log.append('<').append(value).append('>'); return value; }
    static <T> List<T> none() { return null; }
    static void show(Object... values) { System.out.println(Arrays.deepToString(values) + " " + log); log.setLength(0); }
    static String kind(int i) { return "int"; }
    static String kind(Object o) { return "Object"; }
    static int line() { return new Throwable().getStackTrace()[1].getLineNumber(); }

    static class Node {
        Node next;
        String name;
        Integer count = 1;
        static String shared;
        Node(String name) { this.name = name; }
        Node link(Node n) { next = n; return this; }
        <T> T echo(T value) { return value; }
        void ping() { note("ping"); }
        public String toString() { return name; }
        class Leaf { public String toString() { return "leaf of " + name; } }
    }

    static class Sub extends Node {
        static final String $1 = note((String) null)?.trim() ?: "static";
        final Supplier<String> later = () -> note(next)?.name ?: "no next";
        final String kindOf = note((Object) "text") as? String;
        Sub(Node from) { super(note(from)?.name ?: $1); }
    }

    enum Constant {
        ONE(note((String) null) ?: "one");
        final String text;
        Constant(String text) { this.text = text; }
    }

    static int firstLength(String... words) {
        search:
        for (String word : words) {
            final var length = word?.length() ?: continue search;
            long wide = note(length == 0 ? null : Integer.valueOf(length)) ?: break;
            String trimmed = word?.trim() ?: return -2;
            IntSupplier captured = () -> length + (int) wide + trimmed.length();
            return captured.getAsInt();
        }
        return -1;
    }

    public static void main(String[] args) throws Exception {
        Node a = new Node("a").link(new Node("b")), nil = null;
        show(note(a) // a comment between the links
                ?.next /* and another */
                ?.next
                ?.name
                ? : "line " + line());
        show(a?.next.name, (nil)?.name, note(a)?.new Leaf(), nil?.new Leaf() { }, a?.shared);
        List<String> inferred = none() ?: new ArrayList<>();
        List<? extends Number> wild = note(List.of(1));
        show(inferred, wild?.get(0)?.intValue() ?: 0, null ?: "null literal");
        Integer one = 1, absent = null;
        Character letter = 'A';
        show(kind(a?.count), kind(one ?: 0), kind(one ?: absent), letter ?: 0, note(letter) ?: one.intValue(), true ? one!! : 2.0);
        show((a?.name?.length()) ?: absent, nil?.name?.length() ?: absent, kind(a.name?.length() ?: throw new Error()));
        int unboxed = a?.echo(5) ?: 0;
        show(unboxed, a as? Object, (Object) a as? Sub, null as? String, note(a)!!.name, (CharSequence) a?.name + "!");

        if (a == nil) a?.ping(); else nil?.ping();
        if (a != nil) note(nil)?.ping(); else note("dangling");
        int turns = 0;
        for (a?.ping(), nil?.ping(); turns < 2; note(a)?.next?.ping(), turns++) a?.link(a.next);
        switch (turns) { case 2 -> a?.ping(); default -> { } }
        show(switch (turns) { case 2 -> a?.link(a.next); default -> null; });
        Runnable run = () -> note(a)?.ping();
        Callable<String> call = () -> a?.toString();
        run.run();
        show(call.call());

        String text = null;
        String[] texts = new String[2], others = texts;
        int i = 0;
        text ??= "first";
        texts[i++] ??= "element";
        (note(a).next.name) ??= note("unused");
        show(text ??= "second", texts[note(i)] ??= "other", Node.shared ??= "static", note(nil ?: a).next.next ??= a, texts?[0], i);
        Sub sub = new Sub(null);
        show(sub, sub.later.get(), sub.kindOf, Constant.ONE.text, others);
        show(firstLength(null, "abc"), firstLength(""), firstLength());
        try {
            show(nil ?:throw new IllegalStateException("thrown at " + line()));
        } catch (IllegalStateException e) {
            show(e.getMessage());
        }
        try {
            show(note(nil?.echo("\"é\""))!!);
        } catch (NullPointerException e) {
            show(e.getMessage().replace("é", "e"));
        }
    }
}
