public class Initialization {
    static final boolean DEBUG = false;
    static int log(String s) { System.out.println(s); return s.length(); }
    static class Lazy { static final int K = 6 * 7; static int n = log("Lazy"); final int own = 9; }
    static Lazy make() { log("make"); return null; }
    interface Checked { static void check(int n) { assert n > 0 : n; } }
    static class Asserting { static void check(Object o) { assert o instanceof String s && s.isEmpty() : "not empty"; assert true; } }

    int first = log("field");
    { int scratch = log("block"); first += scratch; }
    static { log("static"); }
    Initialization() { this(log("argument")); log("outer"); }
    Initialization(int n) { log("inner"); }

    public static void main(String[] args) {
        log(Lazy.K + " " + make().K + " " + new Initialization().first);
        try { log("" + make().own); } catch (NullPointerException e) { log("null receiver"); }
        if (DEBUG && args[0].isEmpty()) log("never");
        if (DEBUG) new Object() { };
        int x;
        if (DEBUG || (x = 1) < 0) return;
        log("" + (x + make().n));
        Initialization.class.getClassLoader().setDefaultAssertionStatus(true);
        try { Checked.check(0); } catch (AssertionError e) { log(e.getMessage()); }
        try { Asserting.check("a"); } catch (AssertionError e) { log(e.getMessage()); }
    }
}
