package p;

public class Second {
    public String name() {
        return q.Third.Nested.name();
    }
}
