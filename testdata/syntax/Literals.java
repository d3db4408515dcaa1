public class Literals {
    static void show(String s) {
        StringBuilder units = new StringBuilder();
        for (char c : s.toCharArray()) units.append(c > ' ' && c < 127 ? "" + c : "<" + Integer.toHexString(c) + ">");
        System.out.println(units);
    }

    public static void main(String[] args) {
        System.out.println(-2147483648 + " " + 0x8000_0000 + " " + 037777777777 + " " + 0b1__01 + " " + 0_7 + " " + - 0);
        System.out.println(-9223372036854775808L + " " + 0xFFFF_FFFF_FFFF_FFFFL + " " + -0x1 + " " + (1 - -1));
        System.out.println(1.e1 + " " + .5f + " " + 09.5 + " " + 0x1.8p1 + " " + 0x.1P-2F + " " + 1d + " " + 4.9e-324 + " " + 0e-999);
        System.out.println(Float.floatToIntBits(1.00000017881393421514957253748434595763683319091796875001f));
        show("\0\7\77\377\400\b\t\n\f\r\s\"\'\\");
        show("\ud83d\ude00 😀 \ud800 \uuu0041 \\u0041 \u005c\u005c \u005cn");
        show("" + '\u005c'' + '\177' + 'é' + '\udc00' + '"');
        show("""
            a\040
              b \
            c\"""

            """);
        show("""
              indented "quotes"
           end""");
        \u0069nt \u03c0 = 3, 变量 = 4, a\u200db = 5; // a line ends here: \u000a System.out.println(π + 变量 + ab);
    }
}
