// flags: --release 8
// Before there were nests, another class of the nest reaches a private member through an accessor.
import java.lang.reflect.*;
import java.util.*;

public class PrivateAccessors {
    static class Vault {
        private int count = 1;
        private static long total;
        private boolean open;
        private Integer boxed = 5;
        private String label = "v";
        private Vault() {}
        private String name() { return "vault"; }
        private static double half(double x) { return x / 2; }
    }

    static class Heir extends Vault {
        class Reader { String read() { return Heir.super.name(); } }
    }

    public static void main(String[] args) {
        Vault v = new Vault();
        v.count++; --v.count; v.count += 5; v.count <<= 1L;
        Vault.total = v.count; Vault.total >>>= 1;
        v.open |= true; v.open ^= args.length > 0;
        v.boxed++; v.label += v.count;
        System.out.println(v.count + " " + Vault.total + " " + v.open + " " + v.boxed + " " + v.label);
        System.out.println(Vault.half(3) + " " + new Heir().new Reader().read());

        SortedSet<String> accessors = new TreeSet<>();
        for (Method m : Vault.class.getDeclaredMethods()) {
            if (m.isSynthetic()) accessors.add(m.getName() + Arrays.toString(m.getParameterTypes()));
        }
        accessors.forEach(System.out::println);
        System.out.println(Vault.class.getDeclaredConstructors().length);
    }
}
