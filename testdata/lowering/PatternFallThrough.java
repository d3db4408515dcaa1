// jdk: 25
// A case that falls into another runs its statements, and neither its pattern nor its guard.
public class PatternFallThrough {
    record Box(Object value) { public Object value() { System.out.print("value "); return value; } }

    static void run(Object o) {
        switch (o) {
            case Long _:
                System.out.print("long ");
            case Box(String _):
                System.out.print("string ");
            case Box(Integer _) when !o.equals(new Box(7)):
                System.out.print("integer ");
                break;
            case Box(Double _), Box(Float _):
                System.out.print("floating ");
            default:
                System.out.print("other ");
        }
        System.out.println(".");
    }

    public static void main(String[] args) {
        for (Object o : new Object[] {1L, new Box("s"), new Box(1), new Box(7), new Box(1f), "s"}) run(o);
    }
}
