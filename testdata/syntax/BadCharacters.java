class BadCharacters {
    int a; // ERROR illegal-character
    int b = 1 – 2; // ERROR illegal-character
    String c = “quoted”; // ERROR illegal-character
    int d = 1 # 2; // ERROR illegal-character
    // C:\users // ERROR illegal-unicode-escape
}
