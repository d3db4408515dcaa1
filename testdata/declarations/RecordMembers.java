import java.util.List;

class RecordMembers {
    record Hidden(int x) { int x() { return x; } } // ERROR invalid-accessor
    record Widened(int x) { public long x() { return x; } } // ERROR invalid-accessor
    record Throwing(int x) { public int x() throws Exception { return x; } } // ERROR invalid-accessor
    record Generic(int x) { public <T> int x() { return x; } } // ERROR invalid-accessor
    record Overloaded(int x) { int x(int scale) { return x * scale; } }

    public record Shy(int x) { Shy {} } // ERROR invalid-canonical
    record Renamed(int x) { Renamed(int y) { x = y; } } // ERROR invalid-canonical
    record Erased(List<String> x) { Erased(List<Object> x) { this.x = null; } } // ERROR invalid-canonical
    record Spread(int[] x) { Spread(int... x) { this.x = x; } } // ERROR invalid-canonical
    record Calling(int x) { Calling(int x) { super(); this.x = x; } } // ERROR invalid-canonical
    record Alone(int x) { Alone() {} } // ERROR constructor-not-canonical
    record Delegating(int x) { Delegating() { this(0); } }
}
