import java.util.*;

public class ElvisTypes {
    static String type(byte x) { return "byte " + x; }
    static String type(short x) { return "short " + x; }
    static String type(char x) { return "char " + x; }
    static String type(int x) { return "int " + x; }
    static String type(long x) { return "long " + x; }
    static String type(double x) { return "double " + x; }
    static String type(Integer x) { return "Integer " + x; }
    static String type(Object x) { return "Object " + x; }

    public static void main(String[] args) {
        Integer i = 1, j = null;
        Long l = null;
        Character c = 'A';
        Byte b = 2;
        Short s = 3;
        int n = 0;
        System.out.println(type(j ?: 0));
        System.out.println(type(j ?: j));
        System.out.println(type(i ?: null));
        System.out.println(type(i ?: l));
        System.out.println(type(i ?: 1.0));
        System.out.println(type(c ?: 0) + ", " + type(b ?: 0));
        System.out.println(type(c ?: n));
        System.out.println(type(b ?: s));
        Comparable<?> lub = j ?: "none";
        System.out.println(type(j ?: "none") + ", " + lub);
        try {
            System.out.println(type(j ?: l));
        } catch (NullPointerException e) {
            System.out.println("both null");
        }
        List<Number> absent = null;
        List<Number> poly = absent ?: new ArrayList<>(List.of(1));
        System.out.println(poly);
    }
}
