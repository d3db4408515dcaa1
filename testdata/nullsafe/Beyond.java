// flags: --null-ops=all
import java.util.function.Supplier;

public class Beyond {
    static <T> T say(String what, T value) { System.out.print(what + " "); return value; }

    static String shared;
    Integer count;

    static String jumps(String... words) {
        String all = "";
        outer:
        while (true) {
            for (String word : words) {
                try {
                    String a = word ?: continue;
                    String b = (a.equals("stop") ? null : a) ?: break outer;
                    var c = (b.equals("quit") ? null : b) ?: return all + "!";
                    all += c;
                } finally {
                    System.out.print("f");
                }
            }
            return all;
        }
        return all + ".";
    }

    static int length(String s) throws Exception {
        return s?.length() ?: throw new Exception("checked");
    }

    public static void main(String[] args) {
        for (StringBuilder text : new StringBuilder[] {new StringBuilder("abc"), null}) {
            text?.setLength(say("length", 2));
            Runnable r = () -> text?.charAt(say("lambda", 0));
            r.run();
            int i = 0;
            for (text?.length(); i < 1; text?.ensureCapacity(say("update", 1))) i++;
            Integer boxed = text?.length() ?: null;
            System.out.println(((text?.length()) ?: -1) + " " + boxed + " " + (text?.charAt(0) ?: 0L));
        }

        String local = null;
        System.out.println((local ??= "first") + " " + (local ??= say("skipped", "second")));
        System.out.println(shared ??= local ??= "third");
        Beyond owner = new Beyond();
        say("owner", owner).count ??= 1;
        say("owner", owner).count ??= 2;
        Object[] strings = new String[] {"kept"};
        strings[0] ??= 3; // Nothing is stored, so there is no ArrayStoreException.
        System.out.println(owner.count + " " + strings[0]);

        System.out.println(jumps("a", null, "b") + " " + jumps("a", "stop", "b") + " " + jumps("a", "quit"));
        try {
            System.out.println(1L + length("four") + length(null));
        } catch (Exception e) {
            System.out.println(e.getMessage());
        }

        Integer one = 1;
        boolean flag = true;
        System.out.println((one)!! + 1 + " " + (Boolean) !!flag + " " + local!!.length());
        try {
            Supplier<String> nothing = () -> null;
            System.out.println(nothing.get()!!);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage().contains("nothing.get()"));
        }
        Object as = "text";
        System.out.println((as as? String) + " " + (as as? Integer) + " " + (as as? int[] == null) + " " + (as as? Number ?: 0));
    }
}
