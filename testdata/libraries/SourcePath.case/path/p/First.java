package p;

public class First {
    public Second next() {
        return new Second();
    }
}
