// flags: --release 8 -Xlint:-options
import lombok.val;

public class OldVal {
    static String kind(Object o) { return "object"; }
    static String kind(Runnable r) { return "runnable"; }
    static String kind(Comparable<?> c) { return "comparable"; }

    public static void main(String[] args) {
        val nothing = null;
        val task = new Runnable() { public void run() {} };
        val either = args.length == 0 ? 1 : "one";
        System.out.println(kind(nothing) + " " + kind(task) + " " + kind(either));
    }
}
