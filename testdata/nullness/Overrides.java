// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.util.function.*;
import org.jspecify.annotations.*;

@NullMarked
class Overrides {
    interface Source { String read(@Nullable String key); }
    interface Named { String name(); }
    interface Sink<T extends @Nullable Object> { void put(T value); }
    interface Task { <T extends @Nullable Object> void run(T input); }

    class Kept implements Source { public String read(@Nullable String key) { return ""; } }
    class Gives implements Source { public @Nullable String read(@Nullable String key) { return null; } } // WARNING nullness-override
    class Takes implements Source { public String read(String key) { return key; } } // WARNING nullness-override
    class Wider implements Sink<String> { public void put(@Nullable String value) {} }
    class Narrower implements Sink<@Nullable String> { public void put(String value) {} } // WARNING nullness-override
    class Bounded implements Task { public <T> void run(T input) {} } // WARNING nullness-override
    class Base { public @Nullable String name() { return null; } }
    class Inherits extends Base implements Named {} // WARNING nullness-override
    record Pet(@Nullable String name) implements Named {} // WARNING nullness-override

    @Override public boolean equals(Object other) { return other == this; }
    @Override public int hashCode() { return 0; }

    static String strict(String s) { return s; }
    static @Nullable String lax(@Nullable String s) { return s; }

    void functions() {
        Source fine = key -> key == null ? "" : key;
        Source uses = key -> key.trim(); // WARNING null-dereference
        Source returns = key -> { return key; }; // WARNING null-returned
        Source declares = (String key) -> key; // WARNING nullness-override
        Source passes = Overrides::strict; // WARNING nullness-override
        Source gives = Overrides::lax; // WARNING null-returned
        Supplier<String> supplies = () -> null; // WARNING null-returned
        Supplier<@Nullable String> may = () -> null;
        Supplier<Void> nothing = () -> null;
        Sink<@Nullable String> anonymous = new Sink<>() {
            public void put(String value) {} // WARNING nullness-override
        };
    }
}
