class BadLiterals {
    int a = 2147483648; // ERROR integer-too-large
    int b = -2147483648;
    int c = -(2147483648); // ERROR integer-too-large
    int d = 0x1_0000_0000; // ERROR integer-too-large
    long e = 9223372036854775808L; // ERROR integer-too-large
    int f = 09; // ERROR illegal-digit
    int g = 0b12; // ERROR illegal-digit
    int h = 0x; // ERROR digit-missing
    int i = 1_; // ERROR illegal-underscore
    double j = 1._5; // ERROR illegal-underscore
    double k = 1e; // ERROR malformed-float
    double l = 0x1.8; // ERROR malformed-float
    float m = 1e39f; // ERROR float-out-of-range
    double n = 1e-400; // ERROR float-out-of-range
    char o = ''; // ERROR empty-char-literal
    char p = 'ab'; // ERROR unclosed-char-literal
    String q = "\d"; // ERROR illegal-escape
    String r = """one line"""; // ERROR text-block-opening
    String s = "open; // ERROR unclosed-string
}
