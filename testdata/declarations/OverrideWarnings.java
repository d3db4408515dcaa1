// flags: -Xlint:unchecked,overrides,deprecation,removal
import java.util.List;

class Ancient {
    List<String> names() { return null; }
    void all(String... names) {}
    @Deprecated void old() {}
    @Deprecated void older() {}
    @Deprecated(forRemoval = true) void doomed() {}
}

class OverrideWarnings extends Ancient {
    List names() { return null; } // WARNING unchecked-override
    void all(String[] names) {} // WARNING override-varargs
    void old() {} // WARNING overrides-deprecated
    @Deprecated void older() {}
    void doomed() {} // WARNING overrides-removed
}
