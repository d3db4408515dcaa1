import java.util.*;

public class Boxing {
    static class Box<T> { T value; Box(T value) { this.value = value; } }
    static int calls;
    static <T> Box<T> count(Box<T> box) { calls++; return box; }
    static <T extends Integer> long twice(T t) { return t * 2L; }
    static <T extends Object & Comparable<T>> int order(T a, T b) { return a.compareTo(b); }

    public static void main(String[] args) {
        Integer i = 1; Character c = 'a'; Byte b = 5; Long l = 7L; Boolean z = true;
        System.out.println(i++ + " " + ++i + " " + c++ + " " + c + " " + b-- + " " + b + " " + (l <<= 2) + " " + (z &= false));
        Box<Integer> box = new Box<>(10);
        count(box).value++;
        count(box).value += 5;
        int assigned = box.value = box.value + 1;
        System.out.println(box.value + " " + assigned + " " + calls);
        Integer[] all = {1, 2};
        all[calls++ - 2]--;
        System.out.println(Arrays.toString(all) + twice(4) + order("a", "b"));
        Object o = 3;
        double d = (int) o + (long) i + (double) List.of(2).get(0);
        for (long x : List.of(1, 2)) d += x;
        for (Object x : new char[] {'x'}) o = x;
        System.out.println(d + " " + o.getClass() + " " + (args.length == 0 ? i : 2.0) + " " + (args.length == 0 ? null : 0));
        Box<String> text = new Box<>("a");
        text.value += 1;
        o += "!";
        System.out.println(text.value.length() + " " + o);
        @SuppressWarnings("unchecked") List<String> polluted = (List<String>) (List<?>) List.of(1);
        Object fine = polluted.get(0);
        try { String s = polluted.get(0); } catch (ClassCastException e) { System.out.println("cast " + fine); }
        try { i = null; i++; } catch (NullPointerException e) { System.out.println("unboxed null"); }
    }
}
