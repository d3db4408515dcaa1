public class SyntheticConflicts {
    Runnable r = () -> {};
    static void lambda$new$0() {} // ERROR synthetic-conflict
    static void lambda$new$0(int differs) {}

    Object capture(int x, int y) {
        return new Object() {
            int val$x; // ERROR synthetic-conflict
            long val$y;
            int sum() { return x + y; }
        };
    }
}
