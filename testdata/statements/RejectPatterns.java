// jdk: 21
/** JLS 6.3.1 and 14.30. */
class RejectPatterns {
    record Point(int x, int y) { }

    void check(Object o, Object p) {
        if (o instanceof String(var s)) { } // ERROR not-a-record
        if (o instanceof Point(int x)) { } // ERROR component-count
        if (o instanceof Point(int x, int x)) { } // ERROR already-defined
        if (o instanceof Point(String x, int y)) { } // ERROR incompatible-types
        if (o instanceof String s || p instanceof String s) { } // ERROR already-defined
        if (!(o instanceof String t)) { }
        t.length(); // ERROR cannot-find-symbol
    }
}
