// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.lang.annotation.*;
import org.jspecify.annotations.*;

@NullMarked
class Fields {
    @Retention(RetentionPolicy.RUNTIME) @interface Inject {}
    @interface Initializer {}

    static String shared; // WARNING null-field-unset
    static String loaded;
    static { loaded = ""; }

    static class Bare {
        String name; // WARNING null-field-unset
        String given = "", inBlock;
        @Nullable String optional;
        int count;
        @Inject String injected;
        @SuppressWarnings("NullAway.Init") String late;
        String prepared;
        String wrong = null; // WARNING null-stored
        { inBlock = ""; }
        @Initializer void prepare() { prepared = ""; }
    }

    static class Built {
        String name;
        Built() { this(""); }
        Built(String name) { this.name = name; }
        Built(char c) { reset(); }
        Built(long n) { if (n < 0) throw new Error(); else name = ""; }
        Built(boolean b) { if (b) name = ""; } // WARNING null-field-unset
        Built(int n) { if (n == 0) return; name = ""; } // WARNING null-field-unset
        Built(Built other) { other.name = ""; } // WARNING null-field-unset
        Built(double d) { Runnable later = () -> name = ""; } // WARNING null-field-unset
        private void reset() { name = ""; }
    }

    record Range(String from, @Nullable String to) {
        Range {
            if (to == null) to = from;
            if (to.isEmpty()) from = null;
        } // WARNING null-stored
    }
}
