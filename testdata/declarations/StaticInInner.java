// flags: --release 11
class StaticInInner {
    class Inner {
        static final int CONSTANT = 1;
        static int variable; // ERROR static-in-inner-class
        static void method() {} // ERROR static-in-inner-class
        static {} // ERROR static-in-inner-class
    }
}
