// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import org.jspecify.annotations.*;

@NullMarked
abstract class Contracts {
    @interface Contract { String value(); }
    @interface EnsuresNonNull { String[] value(); }
    @interface EnsuresNonNullIf { String[] value(); boolean result() default true; }
    @interface RequiresNonNull { String[] value(); }

    @Contract("null -> true") abstract boolean isBlank(@Nullable String s);
    @Contract("_, null -> fail") abstract void need(String what, @Nullable Object o);
    @Contract("false -> fail") abstract void check(boolean b);
    @Contract("-> fail") abstract void stop();
    @Contract("null -> null; !null -> !null") abstract @Nullable String trim(@Nullable String s);
    @Contract("null, nonsense -> ; -> -> ;;") abstract @Nullable String garbled(@Nullable String s);

    void calls(@Nullable String a, @Nullable String b, @Nullable String c, @Nullable String d, @Nullable String e) {
        if (!isBlank(a)) a.length();
        if (trim(a) != null) a.length();
        trim(a).length(); // WARNING null-dereference
        need("b", b);
        check(c != null && !c.isEmpty());
        if (d == null) stop();
        trim(b).concat(c.trim()).concat(d.trim());
        garbled("").length(); // WARNING null-dereference
        if (isBlank(e)) e.length(); // WARNING null-dereference
    }

    @Nullable String cache;
    @EnsuresNonNull("cache") abstract void fill();
    @EnsuresNonNullIf("this.cache") abstract boolean isFull();
    @RequiresNonNull("cache") int size() { return cache.length(); }

    void fields() {
        if (isFull()) size();
        size(); // WARNING null-argument
        fill();
        cache.length();
    }
}
