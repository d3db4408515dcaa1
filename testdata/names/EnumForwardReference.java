import java.util.function.Supplier;

enum EnumForwardReference {
    SELF(EnumForwardReference.SELF), // ERROR
    AHEAD(EnumForwardReference.LAST), // ERROR
    BACK(EnumForwardReference.SELF),
    CONSTANT(EnumForwardReference.SIZE),
    LAZY((Supplier<Object>) () -> EnumForwardReference.LAST), // ERROR
    BODY(null) { Object next() { return EnumForwardReference.LAST; } },
    LAST(null);

    static final int SIZE = 1;
    static { EnumForwardReference.later = null; }
    static Object later;

    EnumForwardReference(Object other) {}
}
