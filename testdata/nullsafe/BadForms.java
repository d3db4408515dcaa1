class BadForms {
    void forms(BadForms b) {
        Object a = b?.this; // ERROR
        Object c = b?.class; // ERROR
        Runnable d = b?::toString; // ERROR
        Object e = b ?? a; // ERROR
    }

    class Inner {}
    static class Heir extends Inner {
        Heir(BadForms b) {
            b?.super(); // ERROR
        }
    }
}
