// A call of <T> T m() makes a reference conditional, which neither unboxes nor promotes.
public class GenericBranches {
    static <T> T same(T t) { return t; }

    public static void main(String[] args) {
        Integer none = args.length == 0 ? GenericBranches.<Integer>same(null) : 0;
        Object one = args.length == 0 ? GenericBranches.<Integer>same(1) : 2.0;
        System.out.println(none + " " + one);
    }
}
