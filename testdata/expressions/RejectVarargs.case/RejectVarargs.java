/** JLS 15.12.3: the array's element type must be accessible. */
class RejectVarargs {
    void check() {
        p.Library.all(); // ERROR inaccessible-varargs
    }
}
