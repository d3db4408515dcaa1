// jdk: 25
import java.util.*;

public class Patterns {
    sealed interface Shape permits Point, Line, Kind {}
    record Point(int x, Object tag) implements Shape {}
    record Line(Shape from, Shape to) implements Shape {}
    enum Kind implements Shape { NONE, ALL }
    record Box<T>(T value) {}
    record Faulty(int n) { public int n() { throw new IllegalStateException("accessor"); } }

    static String describe(Shape shape) {
        return switch (shape) {
            case Point(int x, String s) -> "named " + s + x;
            case Point(int x, Integer i) when x > i -> "beyond " + i;
            case Point(int y, Object o) -> "point " + y + o;
            case Line(Point(var x, _), Point p) when x == p.x() -> "vertical";
            case Line(Point a, Line(Kind k, _)) -> "bent " + k;
            case Line(Line _, _), Line(Kind _, Kind _) -> "odd";
            case Line l -> "line " + l.from();
            case Kind.NONE -> "none";
            case Kind.ALL -> "all";
        };
    }

    static void statements(Object o, Kind k, String s, Character c) {
        switch (o) {
            case null: System.out.print("null ");
            case Box(String _): System.out.print("text ");
            case Integer _ when k != null: System.out.print("fell "); break;
            case int[] a when a.length > 0: System.out.print("ints "); break;
            default: System.out.print("other ");
        }
        switch (k) { case null -> System.out.print("no kind "); case NONE -> {} case Kind other -> System.out.print(other); }
        switch (s) { case "a" -> System.out.print("A"); case null, default -> System.out.print("-"); }
        switch (c) { case 'x' -> System.out.println("x"); case Character d -> System.out.println(+d); }
    }

    static int flow(Object o) {
        if (!(o instanceof Box<?>(Box<?>(Number n)))) return o instanceof String s && !s.isEmpty() ? s.length() : -1;
        while (!(o instanceof Number m)) o = n;
        java.util.function.IntSupplier sum = () -> n.intValue() + m.intValue();
        return sum.getAsInt();
    }

    public static void main(String[] args) {
        Point p = new Point(3, null);
        for (Shape s : List.of(new Point(1, "a"), new Point(3, 2), new Point(1, 2), p, new Line(p, p), new Line(p, new Line(Kind.ALL, null)),
                new Line(Kind.ALL, Kind.NONE), new Line(null, p), Kind.NONE, Kind.ALL)) System.out.println(describe(s));
        statements(null, null, null, 'x');
        statements(new Box<>("s"), Kind.ALL, "a", 'y');
        statements(1, null, "b", 'x');
        statements(new int[1], Kind.NONE, "b", 'x');
        System.out.println(flow(new Box<>(new Box<>(4))) + " " + flow("abc") + " " + flow(new Box<>(null)));
        try {
            if (new Faulty(1) instanceof Faulty(int n)) System.out.println(n);
        } catch (MatchException e) {
            System.out.println(e.getCause().getMessage());
        }
        System.out.println(switch ((Object) p) { case Object o -> 1; case null -> 2; });
        try { describe(null); } catch (NullPointerException e) { System.out.println("null selector"); }
    }
}
