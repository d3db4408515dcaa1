// jdk: 25
import java.util.function.*;

public class EarlyConstruction {
    int outer = 7;
    record Pair(int a, Object b) {}

    class Base {
        Base(Object o) { System.out.println(o + " " + describe()); }
        String describe() { return "base"; }
    }

    class Derived extends Base {
        final int early;
        int late = 3;
        Derived(int n, Object o) {
            if (n < 0) throw new IllegalArgumentException();
            class Before { public String toString() { return "before" + n + outer; } }
            Supplier<Object> make = () -> new Before() { public String toString() { return super.toString() + outer; } };
            early = o instanceof Pair(int a, String _) ? a : n;
            super(make.get());
            if (o instanceof Pair(int a, var b)) late += a;
        }
        String describe() { return early + " " + late; }
    }

    public static void main(String[] args) {
        System.out.println(new EarlyConstruction().new Derived(2, new Pair(5, "s")).describe());
    }
}
