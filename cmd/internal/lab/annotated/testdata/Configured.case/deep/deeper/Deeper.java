package deep.deeper;

public class Deeper {
    int hidden;

    public static boolean isPrivate() throws Exception {
        lombok.val field = Deeper.class.getDeclaredField("hidden"); // WARNING lombok-discouraged
        return java.lang.reflect.Modifier.isPrivate(field.getModifiers());
    }
}
