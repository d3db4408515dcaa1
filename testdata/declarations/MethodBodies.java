abstract class MethodBodies {
    void missing(); // ERROR missing-method-body
    abstract void extra() {} // ERROR forbidden-method-body
    native void foreign() {} // ERROR forbidden-method-body
    abstract int element() default 1; // ERROR default-value-outside-annotation

    interface Face {
        void plain() {} // ERROR interface-method-body
        default void promised(); // ERROR missing-method-body
        static void alone(); // ERROR missing-method-body
    }
}
