class Fields {
    static boolean b;

    static class Never {
        final int a; // ERROR not-initialized-by-default
    }
    static class NeverStatic {
        static final int A; // ERROR not-initialized
    }
    static class Paths {
        final int a;
        Paths() { a = 1; }
        Paths(int i) {
        } // ERROR not-initialized
        Paths(long i) {
            if (b) return; // ERROR not-initialized
            this.a = 1;
        }
        Paths(char c) { this(); a = 2; } // ERROR already-assigned
        Paths(byte c) { a = this.a + 1; } // ERROR not-initialized
        Paths(short c) { a = Paths.this.a + 1; }
        Paths(float c) { Runnable r = () -> System.out.println(a); a = 1; } // ERROR not-initialized
        Paths(double c) { new Object() { int copy = a; }; a = 1; } // ERROR not-initialized
        Paths(String s) { a = 1; Runnable r = () -> { a = 2; }; } // ERROR already-assigned
        Paths(Object o) { throw new Error(); }
    }
    static class Initialized {
        final int a;
        static final int B;
        int early = this.a; // ERROR not-initialized
        { a = B; }
        static { B = 1; }
        Initialized() {}
        Initialized(int i) { a = 2; } // ERROR already-assigned
    }
    record Pair(int a, int c) {
        Pair(int a, int c) {
            this.a = a;
        } // ERROR not-initialized
    }
    record Compact(int a) {
        Compact { a = this.a; } // ERROR not-initialized
    }
    enum Kind {
        ONE;
        final int a; // ERROR not-initialized-by-default
    }
    Object anonymous = new Object() {
        final int a; // ERROR not-initialized-by-default
    };
}
