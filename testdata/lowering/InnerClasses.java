import java.util.function.*;

public class InnerClasses {
    private int secret = 1;
    private static String label = "l";
    private InnerClasses() {}
    private long twice(long x) { return 2 * x; }

    class Member {
        int own = secret + 1;
        private Member() {}
        class Deeper extends Member {
            String touch() {
                secret++; --secret; secret += 5; secret <<= 1L; label += secret; label = label + "!";
                return secret + " " + twice(own) + " " + Member.this.own + label;
            }
        }
    }

    static class Outside extends Member {
        Outside(InnerClasses outer) { outer.super(); }
    }

    static class Hidden { private String name() { return "hidden"; } }
    static class Heir extends Hidden {
        class Reader { String read() { return Heir.super.name(); } }
    }

    Supplier<String> capture(int a, String b) {
        class Base {
            final String early = show();
            Base() { this(a); }
            Base(int unused) {}
            String show() { return b + a + secret; }
            class Part { String get() { return b + new Base().early; } }
        }
        class Derived extends Base {
            Supplier<Base> again = Base::new;
            Derived() { Runnable r = () -> System.out.println(a + secret); r.run(); }
        }
        return () -> new Derived() {
            String all() { return early + again.get().new Part().get() + new Object() { int n = a; }.n; }
        }.all();
    }

    public static void main(String[] args) {
        InnerClasses outer = new InnerClasses();
        System.out.println(outer.new Member().new Deeper().touch());
        System.out.println(new Outside(outer).own + " " + outer.new Member() { int more = own + args.length; }.more);
        System.out.println(outer.capture(3, "b").get());
        try { outer = null; outer.new Member(); } catch (NullPointerException e) { System.out.println("no outer"); }
        System.out.println(new Heir().new Reader().read());
        class Local {}
        System.out.println(Local.class.getName() + Local.class.getEnclosingMethod().getName() + Member.class.getDeclaringClass());
    }
}
