// Each mistake gives one error, and hides no other.
class Recovery {
    int a = 1 // ERROR expected-token
    int b = ; // ERROR illegal-start
    void c(int) { } // ERROR expected-token
    int class; // ERROR expected-token
    int enum = 1; // ERROR keyword-as-name

    void statements(int x) {
        x = 1 // ERROR expected-token
        x = (2 + ; // ERROR illegal-start
        if (x > 1 { // ERROR expected-token
            x++ // ERROR expected-token
        }
        statements(x x); // ERROR expected-token
        for (int i = 0; i < x) { } // ERROR expected-token
        x + 1; // ERROR not-a-statement
        else x = 2; // ERROR orphaned-clause
        switch (x) {
            x = 1; // ERROR expected-token
            case 1: x = ; // ERROR illegal-start
            case 2 x = 3; // ERROR expected-token
        }
        Runnable r = () -> { return 1 2; }; // ERROR expected-token
    }
}
