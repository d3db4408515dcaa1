// flags: --null-ops=all
import java.util.*;

public class Extended {
    static <T> T say(String what, T value) { System.out.print(what + " "); return value; }
    static int index() { System.out.print("index "); return 0; }

    String cache;

    static int total(Map<String, Integer> prices, String... items) {
        int sum = 0;
        for (String item : items) {
            int price = prices.get(item) ?: continue;
            sum += price;
        }
        return sum;
    }

    static String shout(String s) {
        try {
            var text = s ?: return "silence";
            return text.toUpperCase();
        } finally {
            System.out.print("finally ");
        }
    }

    public static void main(String[] args) {
        StringBuilder noLog = null, log = new StringBuilder("abc");
        noLog?.setLength(say("skipped", 0));
        log?.setLength(say("ran", 2));
        System.out.println(log?.length() ?: -1);
        System.out.println(noLog?.length() ?: -1);
        long[] noNumbers = null;
        System.out.println(noNumbers?[0] ?: noNumbers?.length ?: 9);

        Extended e = new Extended();
        String[] slots = new String[1];
        for (String value : List.of("first", "second")) {
            System.out.println(say("owner", e).cache ??= say("value", value));
            System.out.println(say("array", slots)[index()] ??= say("value", value));
        }

        System.out.println(total(Map.of("tea", 3, "jam", 4), "tea", "air", "jam"));
        System.out.println(shout(null));
        System.out.println(shout("hey"));
        try {
            System.out.println(noLog ?: throw new IllegalStateException("no log"));
        } catch (IllegalStateException x) {
            System.out.println(x.getMessage());
        }

        System.out.println(log!!.length());
        try {
            Object o = noLog!!;
        } catch (NullPointerException x) {
            System.out.println(x.getMessage().contains("noLog"));
        }
        boolean as = true;
        System.out.println((Boolean) !!as);
        for (Object o : new Object[] {"four", 4, null}) {
            System.out.println((o as? String)?.length() ?: 0);
        }
    }
}
