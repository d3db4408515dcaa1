public class Concatenation {
    static final String NUL = "\0", MARKS = "\1\2";
    String field = "f";
    static String shared;

    public static void main(String[] args) {
        StringBuilder changing = new StringBuilder("a");
        System.out.println("" + changing + changing.append("b") + null + 'c' + 1.0f + 2L + true + (byte) 3);
        char[] chars = null; short s = 4; String none = null;
        System.out.println(none + chars + s + (s + s) + (none + s));
        System.out.println(java.util.Arrays.toString((NUL + s + MARKS + s + "\uD83D\uDE00\uD800").chars().toArray()));
        Concatenation c = new Concatenation();
        String[] array = {"x"};
        int i = 0;
        System.out.println((c.field += 1 + "b" + s) + (array[i++] += 'y') + (shared += s) + i);
    }
}
