class Reachability {
    static final boolean YES = true;
    int n;

    int empty() {
    } // ERROR missing-return
    int oneBranch(boolean b) {
        if (b) return 1;
    } // ERROR missing-return
    int constantIf() {
        if (YES) return 1;
    } // ERROR missing-return
    int forever() {
        while (YES) {}
    }
    int left() {
        while (true) { break; }
    } // ERROR missing-return
    int stoppedBreak() {
        while (true) {
            try { break; } finally { return 1; }
        }
    }
    int labeled() {
        out: while (true) { for (;;) break out; }
    } // ERROR missing-return
    int continued() {
        do { if (n > 0) continue; return 1; } while (n > 1);
    } // ERROR missing-return
    int noDefault() {
        switch (n) { case 1: return 1; }
    } // ERROR missing-return
    int withDefault() {
        switch (n) { case 1: default: return 1; }
    }
    int rule() {
        switch (n) { case 1 -> n++; default -> { return 1; } }
    } // ERROR missing-return
    int caught() {
        try { return 1; } catch (Error e) {}
    } // ERROR missing-return
    int afterReturn() {
        return 1;
        n++; // ERROR unreachable-statement
        n++;
    }
    void never() {
        while (false)
            n++; // ERROR unreachable-statement
        for (; !YES; )
            n++; // ERROR unreachable-statement
        if (false) n++;
        do {} while ((true));
        int unused; // ERROR unreachable-statement
    }
    void inLambda() {
        Runnable r = () -> {
            throw new Error();
            ; // ERROR unreachable-statement
        };
    }
    int arms() {
        int a = switch (n) {
            case 1 -> {
                n++;
            } // ERROR rule-completes
            default -> 2;
        };
        return switch (n) {
            case 1: yield 1;
            default: n++;
        }; // ERROR switch-completes
    }
    static class Init {
        { // ERROR initializer-abrupt
            throw new Error();
        }
    }
}
