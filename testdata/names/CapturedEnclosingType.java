class CapturedEnclosingType<T> {
    class Inner {}

    void create(CapturedEnclosingType<?> unknown, CapturedEnclosingType<String> known) {
        unknown.new Inner();
        known.new Inner() {};
        unknown.new Inner() {}; // ERROR enclosing-not-denotable
    }
}
