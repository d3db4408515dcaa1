// flags: -Xlint:conditional-types
import java.util.Set;

class Conditionals {
    void surprises(boolean flag, char c, int i, short s, long l, Integer boxed, Set<Short> set) {
        System.out.println(flag ? c : i); // WARNING conditional-promotes
        System.out.println(flag ? 'A' : i); // WARNING conditional-promotes
        set.remove(flag ? i - 1 : s); // WARNING conditional-promotes
        Integer copy = flag ? boxed : 0; // WARNING conditional-unboxes
        System.out.println(flag ? c : 0);
        System.out.println(flag ? l : 0);
        copy = flag ? boxed : null;
    }
}
