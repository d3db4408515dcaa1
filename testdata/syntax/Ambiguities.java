import java.util.*;
import java.util.function.*;

public class Ambiguities {
    static int record, sealed = 2, non = 5, permits, module, when = 1, to, with, open, var;

    static String both(boolean a, boolean b) { return a + " " + b; }
    static int[] oldStyle()[] { return new int[][] {{1,}, {,}}; }

    public static void main(String[] args) {
        int a = 1, b = 2, c = 3, as = 4, yield = 6;
        boolean yes = true;
        Integer boxed = 7;
        System.out.println(both(a < b, c > a));
        System.out.println((a) - b + " " + (int) -b + " " + (a) + +b + " " + (Integer) (c) + " " + (Boolean) !!yes);
        System.out.println(non-sealed + " " + (a < b >> 1) + " " + (a << b >>> 1));
        yield++;
        yield = yield * 2;
        record = yield;
        System.out.println(record + as);
        Map<String,List<List<int[]>>>map=new HashMap<>();
        Supplier<List<String>> make = ArrayList<String>::new;
        IntFunction<int[][]> grid = int[][]::new;
        Function<Integer, IntSupplier> curried = x -> () -> yes ? x : -x;
        System.out.println(map + " " + make.get() + " " + grid.apply(2).length + " " + curried.apply(8).getAsInt());
        if (a > b) if (b > a) System.out.println("inner"); else System.out.println("dangling");
        System.out.println(switch (a) { case when0 -> "zero"; case (1) -> "one"; default -> { yield (c) + "!"; } });
        Object o = boxed;
        System.out.println(o instanceof Integer i && i < b || oldStyle()[0][0] == 1);
        System.out.println(conditionNamedAs(true));
    }

    static final int when0 = 0;

    static String conditionNamedAs(Object flag) {
        Object as = flag;
        String yes = "yes", no = "no";
        return (Boolean) as ? yes : no;
    }
}
