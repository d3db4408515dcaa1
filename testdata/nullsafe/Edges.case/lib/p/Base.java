package p;

public class Base {
    protected String guarded;
    protected static String sharedGuarded;
    protected String name() { return "base"; }
}
