// jdk: 25
class RejectMisplacedSuper {
    void method() {
        super(); // ERROR misplaced-constructor-call
    }

    RejectMisplacedSuper(int n) {
        if (n < 0) return; // ERROR return-not-allowed
        super();
    }

    static void capture(int n) {
        class Local { int get() { return n; } }
        class Maker {
            static Object make() { return new Local(); } // ERROR local-class-from-static
        }
    }
}
