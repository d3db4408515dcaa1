// In Heir, one method of the superclass implements another, and so needs a bridge.
public class InheritedImplementation {
    static abstract class Base<T> {
        public String show(String s) { return "shown " + s; }
        public abstract String show(T t);
    }
    static class Heir extends Base<String> {}

    static <T> String through(Base<T> base, T t) { return base.show(t); }

    public static void main(String[] args) { System.out.println(through(new Heir(), "s")); }
}
