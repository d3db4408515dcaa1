// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.util.Map;
import org.jspecify.annotations.*;

class Scopes {
    static String legacy(String s) { return null; }
    static String unset;

    int unannotated(Map<String, String> map) {
        String s = null;
        return s.length() + map.get("").length() + legacy(null).length();
    }

    int annotated(@Nullable String s) { return s.length(); } // WARNING null-dereference
    @NonNull String promised() { return null; } // WARNING null-returned
    @NullMarked String marked() { return null; } // WARNING null-returned

    void tested(String s) {
        if (s == null) Marked.take(s); // WARNING null-argument
        Marked.take(s);
    }

    @NullMarked
    static class Marked {
        static void take(String s) { legacy(null).length(); }
        @NullUnmarked String excused() { return null; }
        class Inner { String inherited() { return null; } } // WARNING null-returned

        @SuppressWarnings("nullness") String own() { return null; }
        @SuppressWarnings("NullAway") String other() { return null; }
        @SuppressWarnings("unchecked") String unrelated() { return null; } // WARNING null-returned
    }
}
