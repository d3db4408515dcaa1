class BadResource {
    java.io.StringReader in;

    Object use(BadResource b) {
        try (b?.in) { return b; } // ERROR
    }
}
