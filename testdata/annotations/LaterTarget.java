import java.lang.annotation.*;

class LaterTarget {
    @OnFields // ERROR
    @interface Early {}

    @Target(ElementType.FIELD)
    @interface OnFields {}

    static final int SIZE = 1;
    @interface Box { int size(); int weight(); }

    @Box(SIZE == 1, weight = 2) // ERROR
    int unnamed;
}
