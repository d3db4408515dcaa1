/** JLS 15.29: what is folded has the value that the JVM would compute. */
public class Constants {
    static final int LATE = Constants.EARLY * 2;
    static final int EARLY = 21;
    static final int CYCLE = Constants.OTHER + 1, OTHER = CYCLE + 1;

    public static void main(String[] args) {
        System.out.println(LATE + " " + CYCLE + " " + OTHER);
        System.out.println("" + Integer.MIN_VALUE / -1 + ' ' + -7 % 3 + ' ' + (1 << 35) + ' ' + (-1 >>> 28) + ' ' + (-1L >>> 60));
        System.out.println("" + (int) 1e20 + ' ' + (byte) 1e20 + ' ' + (long) Float.NaN + ' ' + (int) (char) -1 + ' ' + (float) 16777217L);
        System.out.println("" + 1e7 + ' ' + 0.001 + ' ' + 1e-4f + ' ' + 0.1f * 3 + ' ' + -0.0 + ' ' + 1 / 0.0 + ' ' + 5.5 % 2 + ' ' + Double.MIN_VALUE);
        System.out.println("" + (true ? 'a' : 0) + (true ? 'a' : 70000) + (0.0 == -0.0) + (0.0 / 0 != 0.0 / 0));
        System.out.println(("a" + 1 == "a1") + " " + ((true ? "x" : "y") + "z" == "xz"));
        try {
            System.out.println(1 / 0);
        } catch (ArithmeticException e) {
            System.out.println("not folded");
        }
    }
}
