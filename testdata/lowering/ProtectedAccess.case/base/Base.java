package base;

public class Base {
    protected int count;
    protected static String name = "base";
    protected String greet(String... whom) { return "hello " + String.join(",", whom); }
    protected static int twice(int x) { return 2 * x; }
    public String toString() { return "Base"; }
}
