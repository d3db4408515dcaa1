// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case --null-ops=all
import org.jspecify.annotations.*;

@NullMarked
abstract class Operators {
    @Nullable Operators next;
    @Nullable String note;

    abstract String name();
    abstract boolean isOpen();
    abstract int size();
    abstract void take(String s);

    String safe(@Nullable Operators a) { return a?.name(); } // WARNING null-returned
    int chain(@Nullable Operators a) { return a?.name().length(); } // WARNING null-dereference
    String element(String @Nullable [] a) { return a?[0]; } // WARNING null-returned
    String cast(Object o) { return o as? String; } // WARNING null-returned
    String fallback(@Nullable Operators a) { return a?.note ?: "none"; }
    String doubtful(@Nullable Operators a) { return a?.name() ?: note; } // WARNING null-returned
    String thrown(@Nullable String s) { return s ?: throw new Error(); }
    int primitive(@Nullable Operators a) { return a?.size() ?: 0; }
    String redundant() { return this?.note ?: ""; } // WARNING null-redundant

    void tested(@Nullable Operators a, @Nullable Operators b, @Nullable Object o) {
        if (a?.next?.note != null) take(a.next.note);
        if (a?.note != null) take(a?.note);
        if (a?.isOpen() ?: false) a.name();
        if ((a?.size() ?: 0) > 0) a.name();
        if ((o as? String) != null) o.hashCode();
        a?.take(a.name());
        if (a?.note == null) a.name(); // WARNING null-dereference
        if (b?.isOpen() ?: true) b.name(); // WARNING null-dereference
    }

    void asserted(@Nullable String a, @Nullable String b, @Nullable String c, @Nullable String d) {
        take(a!!);
        b ??= "b";
        note ??= "note";
        String kept = c ?: return;
        take(a.trim() + b.trim() + c.trim() + kept.trim() + note.trim());
        d ??= next?.note;
        take(d); // WARNING null-argument
    }

    void stored(@Nullable Holder h) {
        h?.text = note; // WARNING null-stored
    }

    static class Holder { String text = ""; }
}
