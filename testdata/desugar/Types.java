// flags: --null-ops=all
import java.io.*;
import java.util.*;
import java.util.function.*;

/** Left sides whose types are captured, anonymous, local or intersections, and operators with no space around them. */
public class Types<E extends Comparable<E> & Serializable> {
    E[] items;
    Types<? extends E> parent;
    static <T> T id(T value) { return value; }
    static <T> T pick(T a, T b) { return a; }

    E first() { return(items)?[0]?:parent?.first(); }
    static int length(Object o) { return(o)as?String==null?0:((String)o)!!.length(); }
    static String fail(RuntimeException e) { throw(e)!!; }

    public static void main(String[] args) throws IOException {
        Types<String> child = new Types<>(), root = new Types<>();
        root.items ??= new String[] {"root"};
        child.parent??=root;
        System.out.println(child.first() + " " + child.parent?.parent?.items + " " + length("four") + length(1));

        class Local { int size = 2; }
        System.out.println(new Object() { String secret = "anonymous"; }?.secret + (id(new Local()) ?: new Local()).size);
        System.out.println((pick(1, 2.5) ?: 0).intValue() + " " + (id(new Object() { int n = 3; }) ?: throw new Error()).n);
        List<? super Integer> sink = new ArrayList<Number>();
        id(sink)?.add(4);
        Function<String, Supplier<Integer>> curried = id(null) ?: s -> s?.trim()::length;
        System.out.println(sink + " " + curried.apply(" ab ").get());

        String name = args.length == 0 ? null : args[0];
        try (Reader none = name?.transform(StringReader::new)) {
            assert name?.isEmpty() ?: true : "never";
            for (String word : name?.split(" ") ?: new String[] {"no", name?.trim() ?: "words"}) System.out.println(word);
        }
        switch (args.length) {
            case 0:
                name?.notify();
                var kept = id(name) ?: break;
                System.out.println(kept);
        }
        Second.run();
    }
}

class Second {
    static String text;
    static void run() { label: text ??= "second"; System.out.println(text?.toUpperCase()); }
}
