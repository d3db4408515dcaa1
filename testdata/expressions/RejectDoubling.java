/** A constant that doubles again and again is refused before it fills the memory. */
class RejectDoubling {
    void check() {
        final String a = "0123456789abcdef0123456789abcdef", b = a + a + a + a + a + a + a + a;
        final String c = b + b + b + b + b + b + b + b, d = c + c + c + c + c + c + c + c;
        final String e = d + d + d + d + d + d + d + d, f = e + e + e + e + e + e + e + e;
        final String g = f + f; // ERROR constant-too-long
    }
}
