// A branch whose type comes from the condition's pattern variable makes a reference conditional in javac.
public class BindingInBranch {
    record Box(Long size, int count) {}

    static Integer shadowed = 1;

    static Long size(Object o) { return o instanceof Box b ? b.size() : 0L; }

    static int twice(int n) { return 2 * n; }

    public static void main(String[] args) {
        Object o = new Box(null, 3);
        System.out.println(size(o));
        Object member = o instanceof Box b ? b.count() : 0.5;
        Object sum = !(o instanceof Box b) ? 0.5 : b.count() + 1;
        Object chosen = o instanceof Box b ? switch (args.length) { default -> b.count(); } : 0.5;
        System.out.println(member + " " + sum + " " + chosen);

        Object cast = o instanceof Box b ? (int) b.count() : 0.5;
        Object argument = o instanceof Box b ? twice(b.count()) : 0.5;
        Object field = (Object) 4 instanceof Integer shadowed ? shadowed : 0.5;
        System.out.println(cast + " " + argument + " " + field);
        System.out.println("" + (o instanceof Box b ? b.count() : 0.5));
    }
}
