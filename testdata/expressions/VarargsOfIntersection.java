// The array has the erasure of the inferred type, though that is no subtype of the parameter's.
public class VarargsOfIntersection {
    interface Tagged {}
    enum Color implements Tagged { RED }
    enum Shape implements Tagged { ROUND }

    @SafeVarargs
    static <T extends Tagged> T[] all(T... values) { return values; }

    public static void main(String[] args) {
        Enum<?>[] constants = all(Color.RED, Shape.ROUND);
        System.out.println(constants.getClass().getSimpleName());
    }
}
