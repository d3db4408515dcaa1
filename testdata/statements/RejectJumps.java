/** JLS 14.7 and 14.15 to 14.21. */
class RejectJumps {
    { return; } // ERROR return-outside

    int check(int n) {
        outer: for (;;) {
            outer: while (n > 0) { } // ERROR label-in-use
            block: { continue block; } // ERROR not-a-loop-label
            n = switch (n) {
                case 0: break outer; // ERROR jump-out-of-switch-expression
                case 1: return 1; // ERROR jump-out-of-switch-expression
                default: yield 2;
            };
            Runnable task = () -> {
                break; // ERROR break-outside
            };
            break missing; // ERROR undefined-label
        }
    }

    void loose(int n) {
        switch (n) { default: continue; } // ERROR continue-outside
        yield 1; // ERROR yield-outside
        return n; // ERROR incompatible-types
    }
}
