import java.util.function.*;

public class ProtectedAccess extends base.Base {
    public String toString() { return "Derived"; }

    class Inner {
        String run(ProtectedAccess other) {
            count = 2; count++; other.count *= 5; name += count; ProtectedAccess.super.name += "!";
            Function<String, String> f = other::greet;
            IntUnaryOperator g = base.Base::twice;
            return greet("a", "b") + twice(count) + name + f.apply("c") + g.applyAsInt(1)
                + ProtectedAccess.super.toString() + ProtectedAccess.super.count + ProtectedAccess.this;
        }
    }

    public static void main(String[] args) {
        ProtectedAccess p = new ProtectedAccess();
        System.out.println(p.new Inner().run(p));
    }
}
