class RejectNullQualifier {
    class Base {}

    class Derived extends Base {
        Derived() { null.super(); } // ERROR
    }
}
