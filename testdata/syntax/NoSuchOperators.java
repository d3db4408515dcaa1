// flags: --null-ops=all
class NoSuchOperators {
    class Inner { }

    class Sub extends Inner {
        Sub(NoSuchOperators o) { o?.super(); } // ERROR no-such-null-safe-form
    }

    void m(String a, String b) {
        Object c = a ?? b; // ERROR lone-coalesce
        Object d = a?.this; // ERROR no-such-null-safe-form
        Object e = a?.class; // ERROR no-such-null-safe-form
        Runnable f = a?::length; // ERROR no-such-null-safe-form
        a ?: b; // ERROR not-a-statement
    }
}
