class InterfaceSuperField {
    interface Limits { int MOST = 1; }
    class User implements Limits {
        int most = Limits.super.MOST; // ERROR
    }
}
