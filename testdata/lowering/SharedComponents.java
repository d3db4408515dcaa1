// jdk: 21
// Cases that start alike call an accessor once between them, but only where javac's do.
public class SharedComponents {
    static final StringBuilder calls = new StringBuilder();
    record Pair(Object left, Object right) {
        public Object left() { calls.append('l'); return left; }
        public Object right() { calls.append('r'); return right; }
    }
    record Count(int n) { public int n() { calls.append('n'); return n; } }
    enum Size { SMALL, LARGE }

    static int yielding(Object o) {
        return switch (o) {
            case Pair(String a, String b) -> 1;
            case Pair(String a,
                      Pair(Integer b,
                           var c)) -> 2;
            case Pair(Integer a, var b) when a > 0 -> 3;
            case Pair(var a, var b) -> 4;
            case Count(int n) when n > 0 -> 5;
            case Count(int n) -> 6;
            default -> 7;
        };
    }

    static void completing(Object o) {
        switch (o) {
            case Pair(String a, var b) -> calls.append('1');
            case Pair(Integer a, var b) -> calls.append('2');
            default -> calls.append('3');
        }
    }

    static int returning(Object o) {
        switch (o) {
            case Pair(String a, var b): if (a.isEmpty()) return 1; else return 2;
            case Pair(Integer a, var b): return 3;
            default:
        }
        return 4;
    }

    static String ofEnum(Size size) {
        return switch (size) {
            case SMALL -> "small";
            case Size other -> other.name();
        };
    }

    static void handlers(Object o) {
        try {
            calls.append(o.hashCode() - o.hashCode());
        } catch (NullPointerException e) {
            if (o instanceof Count(int n)) calls.append(n);
        }
        for (Object each : java.util.List.of(o))
            if (each instanceof Count(int n)) calls.append(n);
    }

    public static void main(String[] args) {
        for (Object o : new Object[] {new Pair("a", new Pair(1, 2)), new Pair(0, null), new Pair(null, 1), new Count(0)}) {
            calls.setLength(0);
            int first = yielding(o);
            calls.append(first).append(' ');
            completing(o);
            calls.append(' ');
            int second = returning(o);
            calls.append(second).append(' ');
            handlers(o);
            System.out.println(calls);
        }
        System.out.println(ofEnum(Size.LARGE));
    }
}
