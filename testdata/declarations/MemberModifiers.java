abstract class MemberModifiers {
    abstract int field; // ERROR modifier-not-allowed
    final volatile int both = 0; // ERROR modifier-combination
    transient void method() {} // ERROR modifier-not-allowed
    private abstract void unreachable(); // ERROR modifier-combination
    abstract synchronized void locked(); // ERROR modifier-combination
    native strictfp void exact(); // ERROR modifier-combination
    static MemberModifiers() {} // ERROR modifier-not-allowed
    default void outside() {} // ERROR modifier-not-allowed

    interface Face {
        private int secret = 1; // ERROR modifier-not-allowed
        protected void guarded(); // ERROR modifier-not-allowed
        default static void twice() {} // ERROR modifier-combination
        private static void helper() {}
    }

    enum Kind {
        ONE;
        public Kind() {} // ERROR modifier-not-allowed
    }

    record Point(int x) {
        native void draw(); // ERROR modifier-not-allowed
    }
}
