// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.*;

@NullMarked
abstract class Flow {
    @Nullable String note;
    final @Nullable String label = find();
    @Nullable Flow next;

    abstract @Nullable String find();
    abstract @Nullable String find(int id);
    abstract String make();
    abstract boolean more();

    int tests(@Nullable String a, @Nullable String b, @Nullable Object o) {
        if (a != null && a.isEmpty() || !(b == null || b.isEmpty())) return 0;
        if (o instanceof String) o.hashCode();
        if (a != null & b != null) a.concat(b);
        if ("x".equals(a) || a == make()) a.length();
        if (a != null || b != null) a.length(); // WARNING null-dereference
        return null == b ? 0 : b.length();
    }

    void exits(@Nullable String a, @Nullable String b, @Nullable String c, @Nullable String d, @Nullable String e) {
        if (a == null) return;
        if (b == null) throw new Error();
        assert c != null;
        Objects.requireNonNull(d);
        if (e == null) System.exit(1);
        a.concat(b).concat(c.trim()).concat(d.trim()).concat(e.trim());
    }

    void assignments() {
        String s = null;
        if (more()) s = make();
        s.length(); // WARNING null-dereference
        while ((s = find()) != null) s.length();
        s = more() ? make() : find();
        s.length(); // WARNING null-dereference
    }

    void paths(Flow other, int id) {
        if (note != null && other.next != null && other.next.find() != null) {
            this.note.concat(other.next.find().trim());
            other = this;
            other.next.make(); // WARNING null-dereference
            note = find();
            note.length(); // WARNING null-dereference
        }
        if (find(1) != null) find(1).length();
        if (find(1) != null) find(2).length(); // WARNING null-dereference
        if (find(id) != null) find(id).length(); // WARNING null-dereference
    }

    String lazily() {
        if (note == null) note = make();
        return note;
    }

    void flags(@Nullable String a, boolean wanted) {
        boolean has = a != null;
        if (has) a.length();
        String key = null;
        if (wanted) key = make();
        if (wanted) key.length();
        a = find();
        if (has) a.length(); // WARNING null-dereference
    }

    void loops() {
        String a = "", b = "", c = "";
        while (more()) {
            a.length(); // WARNING null-dereference
            a = b;
            b = c;
            c = find();
        }
        String d = "";
        outer:
        for (;;) {
            d.length(); // WARNING null-dereference
            do {
                d = null;
                if (more()) continue outer;
                d = make();
                if (more()) break outer;
            } while (more());
        }
        d.length();
        for (Flow f = this; f != null; f = f.next) f.make();
        String e = find();
        while (e == null) e = find();
        e.length();
    }

    void exceptions() {
        String s = null;
        try {
            s = make();
        } finally {
            more();
        }
        s.length();
        try {
            s = null;
            s = make();
        } catch (RuntimeException e) {
            s.length(); // WARNING null-dereference
        }
        try {
            s = find();
            if (s == null) return;
            more();
        } catch (RuntimeException e) {
            s.length();
        }
        for (;;) {
            try {
                break;
            } finally {
                s = find();
            }
        }
        s.length(); // WARNING null-dereference
    }

    int switches(int n) {
        String s = null;
        switch (n) {
            case 0: s = make();
            case 1: s.length(); // WARNING null-dereference
        }
        String t = switch (n) {
            case 0 -> "a";
            case 1 -> throw new Error();
            default -> { yield make(); }
        };
        String u = switch (n) { case 0 -> t; default -> null; };
        return t.length() + u.length(); // WARNING null-dereference
    }

    void captured(@Nullable String a, @Nullable String b, java.util.List<String> list) {
        if (a == null || note == null || label == null) return;
        IntSupplier kept = () -> a.length() + label.length();
        IntSupplier untested = () -> b.length(); // WARNING null-dereference
        IntSupplier changed = () -> note.length(); // WARNING null-dereference
        list.forEach(s -> note.length());
        new Object() {
            int kept() { return a.length(); }
            int untested() { return b.length(); } // WARNING null-dereference
        };
    }
}
