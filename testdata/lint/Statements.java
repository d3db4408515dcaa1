// flags: -Xlint:cast,divzero,empty,fallthrough,finally,static
import java.lang.annotation.*;
import java.lang.invoke.MethodHandle;
import java.util.*;

class Statements {
    @Target(ElementType.TYPE_USE) @interface Mark {}
    static int count;
    static final int ZERO = 0;
    static void reset() {}

    <T> void casts(String s, int i, List<String> list, List<?> some, T t, MethodHandle h, Integer box, int[] a) throws Throwable {
        Object o = (String) s; // WARNING redundant-cast
        o = (int) i; // WARNING redundant-cast
        o = (int) 1; // WARNING redundant-cast
        o = 2 + (long) 1L; // WARNING redundant-cast
        o = (long) i;
        o = (List<String>) list; // WARNING redundant-cast
        o = (List<?>) some;
        o = (T) t; // WARNING redundant-cast
        o = (Object) h.invoke();
        o = (Runnable) () -> {};
        o = (Runnable) (Statements::reset);
        o = (@Mark String) s;
        o = (int) box;
        o = (String) list.get(0); // WARNING redundant-cast
        o = (int[]) a.clone(); // WARNING redundant-cast
        o = (String) (i > 0 ? s : ""); // WARNING redundant-cast
        o = (String) null;
        switch (i) {
            case (int) 1: // WARNING redundant-cast
        }
    }

    void divisions(int i, long l, double d, Integer box) {
        i = i / 0; // WARNING division-by-zero
        l = l % 0L; // WARNING division-by-zero
        i /= ZERO; // WARNING division-by-zero
        i = 1 / (1 - 1); // WARNING division-by-zero
        i = box / '\0'; // WARNING division-by-zero
        d = d / 0;
        d = i / 0.0;
        d /= 0;
    }

    void empty(boolean b) {
        if (b); // WARNING empty-if
        if (b); else b = true;
        if (b) b = false; else;
        while (b);
    }

    int fallthrough(int i) {
        switch (i) {
            case 0:
            case 1:
                i++;
            case 2: // WARNING fall-through
                if (i > 0) break;
            default: // WARNING fall-through
                return 1;
            case 3:
                i++;
        }
        switch (i) {
            case 0 -> i++;
            default -> i--;
        }
        return switch (i) {
            case 0:
                i++;
            default:
                yield i;
        };
    }

    int abrupt() {
        try {
            count++;
        } finally {
            return 1;
        } // WARNING finally-abrupt
    }

    void statics(Statements s) {
        s.count++; // WARNING static-by-instance
        this.reset(); // WARNING static-by-instance
        count = s.ZERO; // WARNING static-by-instance
        Statements.reset();
        new Object() { static int k; }.k++; // WARNING static-by-instance
    }

    @SuppressWarnings({"cast", "divzero"})
    int quiet(int i) {
        return (int) i / 0;
    }
}
