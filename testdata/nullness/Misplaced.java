// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.util.List;
import org.jspecify.annotations.*;

@Nullable // WARNING nullness-misplaced
abstract class Misplaced<@Nullable T> // WARNING nullness-misplaced
        extends @NonNull Object { // WARNING nullness-misplaced
    class Inner {}
    enum Colour { @Nullable RED } // WARNING nullness-misplaced
    @interface Tag { @Nullable String value(); } // WARNING nullness-misplaced
    @NullMarked @NullUnmarked class Torn {} // WARNING nullness-misplaced

    @Nullable int number; // WARNING nullness-misplaced
    @Nullable byte[] bytes; // WARNING nullness-misplaced
    byte @Nullable [] array;
    @Nullable @NonNull String both; // WARNING nullness-misplaced
    List<@Nullable ?> wildcard; // WARNING nullness-misplaced
    List<? extends @Nullable Object> bound;
    @Nullable Misplaced<T>.Inner outer; // WARNING nullness-misplaced
    Misplaced<T>.@Nullable Inner inner;

    @Nullable Misplaced() {} // WARNING nullness-misplaced
    abstract void receiver(@Nullable Misplaced<T> this); // WARNING nullness-misplaced
    abstract void fails() throws @Nullable Exception; // WARNING nullness-misplaced

    void code(@Nullable Object o) {
        @Nullable Object truthful = o;
        @Nullable Object idle; // WARNING nullness-misplaced
        @NonNull Object misleading = o; // WARNING nullness-misplaced
        Object cast = (@NonNull Object) o; // WARNING nullness-misplaced
        Object made = new @Nullable Object(); // WARNING nullness-misplaced
        boolean is = o instanceof @Nullable String; // WARNING nullness-misplaced
        try {
            fails();
        } catch (@Nullable Exception e) { // WARNING nullness-misplaced
            e = null; // WARNING null-stored
        }
    }
}
