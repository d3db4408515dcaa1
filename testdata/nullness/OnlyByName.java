// flags: -Xlint:all -Werror -sourcepath ${case}/Annotations.case
import org.jspecify.annotations.*;

@NullMarked
class OnlyByName {
    String name(@Nullable String s) { return s.isEmpty() ? null : s; }
}
