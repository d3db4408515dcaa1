/** JLS 8.3.3, 8.9.2 and 14.4.1. */
class RejectInitializers {
    int a = a + 1; // ERROR self-reference
    int b = c; // ERROR forward-reference
    int c = this.d + (d = 1) + LATER;
    int d;
    static int LATER;

    enum Counter {
        ONE;
        static int count;
        static final int LIMIT = 3;
        Counter() {
            count = LIMIT; // ERROR enum-static-in-initializer
        }
    }

    void locals() {
        var none = null; // ERROR cannot-infer-local
        var task = () -> { }; // ERROR cannot-infer-local
        var self = self + 1; // ERROR cannot-infer-local
    }
}
