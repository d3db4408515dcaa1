class FinalTargets {
    final int blank;
    final int given = 1;
    static final int SHARED;

    static {
        FinalTargets.SHARED = 1; // ERROR final-assigned
    }
    FinalTargets(FinalTargets other) {
        (this.blank) = 1;
        other.blank = 1; // ERROR final-assigned
        FinalTargets.this.blank = 1; // ERROR final-assigned
        given = 2; // ERROR final-assigned
        SHARED = 1; // ERROR final-assigned
        new Object() { { blank = 1; } }; // ERROR final-assigned
    }
    void method(Object o, int[] array) throws Exception {
        blank++; // ERROR final-assigned
        array.length = 0; // ERROR final-assigned
        final int one = 1, later;
        one += 1; // ERROR final-assigned
        new Object() { { later = 1; } }; // ERROR final-assigned
        if (o instanceof final String s) s = ""; // ERROR final-assigned
        try (AutoCloseable c = null) { c = null; } // ERROR resource-assigned
    }
    record Compact(int a) {
        Compact { this.a = a; } // ERROR final-assigned
    }
}
