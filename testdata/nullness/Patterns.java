// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
// jdk: 21
import org.jspecify.annotations.*;

@NullMarked
class Patterns {
    sealed interface Answer<T extends @Nullable Object> {}
    record Found<T extends @Nullable Object>(T value) implements Answer<T> {}
    record Person(String name, @Nullable Object title) {}

    int selector(@Nullable Object o) {
        return switch (o) {
            case null -> o.hashCode(); // WARNING null-dereference
            case String s when s.isEmpty() -> s.length();
            default -> o.hashCode();
        };
    }

    void components(@Nullable Object o, Answer<@Nullable String> maybe, Answer<String> sure) {
        if (o instanceof Person(var name, String title)) name.concat(title.trim());
        if (o instanceof Person(var name, Object title)) title.hashCode(); // WARNING null-dereference
        if (sure instanceof Found<String>(var value)) value.length();
        if (maybe instanceof Found<String>(var value)) value.length(); // WARNING null-dereference
        if (!(o instanceof Person p)) return;
        p.name().concat(o.toString());
    }
}
