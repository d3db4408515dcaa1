import java.util.*;

/** Each of ?. ?.new and ?[ evaluates its left side once, and skips one link. */
public class Links {
    static <T> T say(String what, T value) { System.out.print(what + " "); return value; }

    Links next;
    String name = "name";
    static String shared = "shared";
    static String make(int n) { return "made"; }
    <T> T echo(T t) { return t; }
    String pick(long l) { return "long"; }
    String pick(Integer i) { return "Integer"; }
    String count(Object... all) { return "" + all.length; }

    class Inner<U> {
        <T> Inner(T t) { System.out.print("created "); }
        public String toString() { return "inner of " + name; }
    }

    public static void main(String[] args) {
        for (Links l : new Links[] {new Links(), null}) {
            System.out.println(say("left", l)?.name);
            System.out.println(say("left", l)?.<String>echo(say("argument", "echo")));
            System.out.println(say("left", l)?.new <Integer>Inner<String>(say("argument", 1)));
            System.out.println(l?.new Inner<>(1) { public String toString() { return "anonymous"; } });
            System.out.println(l?.shared + " " + l?.make(say("argument", 1)));
            System.out.println(l?.pick(1) + " " + l?.count(1, 2) + " " + l?.getClass()?.getName());
            List<Number> inferred = l?.echo(new ArrayList<>());
            System.out.println(inferred);
            l?.echo(say("statement", 0));
            l?.new Inner<String>(0);
            System.out.println(l?.next?.name);
            try {
                System.out.println(l?.name.length());
            } catch (NullPointerException e) {
                System.out.println("one link");
            }
        }
        for (String[] words : new String[][] {{"word"}, null}) {
            String[] copy = words?.clone();
            System.out.println(say("array", copy)?[say("index", 0)]);
            try {
                System.out.println(words?[1]);
            } catch (ArrayIndexOutOfBoundsException e) {
                System.out.println("out of bounds");
            }
        }
        List<? extends CharSequence> captured = List.of("captured");
        System.out.println(captured?.get(0)?.subSequence(0, 3));
    }
}
