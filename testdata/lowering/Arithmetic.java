public class Arithmetic {
    static int calls;
    static long wide = 5;
    byte small = 127;
    double[] reals = {1.5, -0.0};

    static int next() { return ++calls; }
    Arithmetic self() { calls += 10; return this; }

    public static void main(String[] args) {
        byte b = 127; short s = -32768; char c = 'a'; int i = 7; long l = 1L << 40; float f = 0.1f; double d = 0.0 / 0;
        System.out.println(b++ + " " + b + " " + --s + " " + c++ + " " + ++c);
        b += 300; s -= 70000; c *= 2; i += 40000; i -= -32768; i *= 1.5; l >>>= 33L; i <<= l; f /= 3; b >>>= 1;
        System.out.println(b + " " + s + " " + (int) c + " " + i + " " + l + " " + f);
        System.out.println((d < 1) + " " + (d >= 1) + " " + !(d > 1) + " " + (d != d) + " " + (f <= Float.NaN));
        System.out.println(~l + " " + -f + " " + +c + " " + (byte) l + " " + (char) -1.5 + " " + (short) (f * 1e9f) + " " + (long) d);
        Arithmetic a = new Arithmetic();
        System.out.println(a.self().small++ + " " + a.small + " " + a.self().wide-- + " " + (wide *= 3) + " " + calls);
        int[] counts = new int[30];
        counts[next()] += next();
        long[] longs = {1, 2};
        System.out.println(counts[21] + " " + longs[0]++ + " " + (longs[1] <<= 2) + " " + (a.reals[0] += 1) + " " + 1 / a.reals[1]);
        i = 1;
        i += i++ + (i = 10);
        i &= -i;
        boolean flag = i > 3;
        flag ^= true;
        flag |= i == 4 & l != 0;
        System.out.println(i + " " + flag + " " + 7 % -2 + " " + -7 / i + " " + 5.5 % i);
    }
}
