// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.util.List;
import org.jspecify.annotations.*;

@NullMarked
class Uses {
    enum Size { SMALL, LARGE }
    class Part {}
    int count;
    String name = "";

    void member(@Nullable Uses u) { u.toString(); } // WARNING null-dereference
    int field(@Nullable Uses u) { return u.count; } // WARNING null-dereference
    void store(@Nullable Uses u) { u.count = 1; } // WARNING null-dereference
    int length(int @Nullable [] a) { return a.length; } // WARNING null-dereference
    int index(int @Nullable [] a) { return a[0]; } // WARNING null-dereference
    Part inner(@Nullable Uses u) { return u.new Part(); } // WARNING null-dereference
    Runnable bound(@Nullable Uses u) { return u::notify; } // WARNING null-dereference
    int unboxed(@Nullable Integer n) { return n; } // WARNING null-dereference
    int sum(@Nullable Integer n) { return 1 + n; } // WARNING null-dereference
    int cast(@Nullable Object n) { return (int) n; } // WARNING null-dereference
    void counted(@Nullable Integer n) { n++; } // WARNING null-dereference
    void tested(@Nullable Boolean b) { if (b) {} } // WARNING null-dereference
    Integer chosen(boolean b, @Nullable Integer n) { return b ? n : 0; } // WARNING null-dereference
    void iterated(@Nullable List<String> l) { for (String s : l) {} } // WARNING null-dereference
    void elements(List<@Nullable Integer> l) { for (int n : l) {} } // WARNING null-dereference
    void switched(@Nullable Size s) { switch (s) { default: } } // WARNING null-dereference
    void locked(@Nullable Object o) { synchronized (o) {} } // WARNING null-dereference
    void thrown(@Nullable Error e) { throw e; } // WARNING null-dereference

    void passed(@Nullable String s) { take(s); } // WARNING null-argument
    void spread(@Nullable String s) { takeAll("a", s); } // WARNING null-argument
    void noArray() { takeAll((String[]) null); } // WARNING null-argument
    String returned(@Nullable String s) { return s; } // WARNING null-returned
    void stored(@Nullable String s) { name = s; } // WARNING null-stored
    void element(String[] a) { a[0] = null; } // WARNING null-stored
    String[] listed() { return new String[] {"a", null}; } // WARNING null-stored

    void take(String s) {}
    void takeAll(String... s) {}
    void takeAny(@Nullable String... s) {}
    static void shared() {}

    String harmless(@Nullable String s, @Nullable Uses u, @Nullable AutoCloseable resource) throws Exception {
        takeAny(s, null);
        u.shared();
        try (resource) {}
        s += "!";
        return s + u + (u == this) + (u instanceof Uses) + name.equals(u);
    }

    void once(@Nullable String s) {
        s.length(); // WARNING null-dereference
        s.length();
    }
}
