class MissingBrace {
    void m() {
        if (true) {
    }
} // ERROR unexpected-eof
