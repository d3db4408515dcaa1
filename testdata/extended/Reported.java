// flags: --null-ops=all
import java.util.*;
import java.util.function.*;

/** The operators beside loops, generics, boxing and handlers, where lowering easily goes wrong. */
public class Reported {
    byte small = 3;
    Reported next;
    Reported next() { return next; }
    static void takes(String s) { System.out.println(s); }

    public static void main(String[] args) {
        Reported chain = new Reported();
        chain.next = new Reported();
        chain.next.next = new Reported();
        int steps = 0;
        while (chain?.next()?.next() != null) { chain = chain.next; steps++; }
        System.out.println(steps);

        List<String> list = Arrays.asList("a", null);
        takes(list.get(0) ?: "b");
        takes(list.get(1) ?: "b");
        if (list.get(1)?.equals("a") ?: false) System.out.println("wrong");
        System.out.println(3L == (chain?.small ?: 0));

        Long boxed = 4L;
        long sum = boxed!! + 1;
        Supplier<String> ref = new StringBuilder(list.get(0)?.repeat(2))::toString;
        System.out.println(sum + ref.get());

        String s = "set";
        System.out.println((s = null)?.trim() + " " + s);
        try { s = "again"; s = null; Integer.parseInt("x"); } catch (NumberFormatException e) { s ??= steps > 0 ? "caught" : "no"; }
        System.out.println(s);

        String[] words = {"zero", "one"};
        System.out.println(words?[switch (steps) {
            default -> { try { yield Integer.parseInt("x"); } catch (NumberFormatException e) { yield 1; } }
        }]);
    }
}
