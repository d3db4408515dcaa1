package old;

public class Old {
    public static String plain(String s) { return s; }

    public static @jakarta.annotation.Nullable String jakarta() { return null; }

    public static @org.jetbrains.annotations.Nullable String[] jetBrains() { return null; }

    public static void lombok(@lombok.NonNull String s) {}

    public static void validated(@jakarta.validation.constraints.NotNull String s) {}

    public static void checkState(boolean holds) {}
}
