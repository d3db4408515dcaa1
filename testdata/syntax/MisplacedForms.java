import java.util.List;

class MisplacedForms {
    public public int a; // ERROR repeated-modifier-word
    var b = 1; // ERROR var-out-of-place
    void[] c() { } // ERROR void-out-of-place
    int _ = 1; // ERROR underscore-out-of-place
    List<> d; // ERROR diamond-out-of-place
    class record { } // ERROR restricted-type-name
    class Open permits Open { } // ERROR permits-without-sealed
    interface I { static { } } // ERROR initializer-out-of-place
    record R(int x) { int y; } // ERROR record-field-not-static
    record S(int x[]) { } // ERROR brackets-after-name
    misnamed() { } // ERROR return-type-required
    void e(int x, MisplacedForms this) { } // ERROR receiver-out-of-place
    void f(int... x, int y) { } // ERROR varargs-not-last
    void g(static int x) { } // ERROR modifier-out-of-place

    void statements(int x) {
        var a = 1, b = 2; // ERROR var-out-of-place
        var c[] = new int[0]; // ERROR var-out-of-place
        yield(1, 2); // ERROR unqualified-yield
        Object d = (p, int q) -> 1; // ERROR mixed-lambda-parameters
        Object e = new int[]; // ERROR bad-array-creation
        Object f = new int[1] {1}; // ERROR bad-array-creation
        if (x > 0) int g = 1; // ERROR declaration-out-of-place
        label: class H { } // ERROR declaration-out-of-place
        try (new java.io.StringReader("")) { } // ERROR resource-not-variable
        sealed class S { } // ERROR modifier-out-of-place
        try { } // ERROR try-without-catch
        switch (x) { case 1 -> return; } // ERROR rule-body-out-of-place
    }
}

import java.util.Map; // ERROR misplaced-declaration
