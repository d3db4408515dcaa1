// jdk: 21
import java.util.List;; // ERROR extraneous-semicolon
import java.util.Map;

class MisplacedPatterns {
    record R(int x) { }

    void m(Object o, int i) {
        switch (i) { case default: } // ERROR default-label-out-of-place
        switch (i) { case 1 when i > 0 -> { } default -> { } } // ERROR guard-without-pattern
        if (o instanceof @Deprecated R(int x)) { } // ERROR annotated-record-pattern
        if (o instanceof var v) { } // ERROR var-out-of-place
    }
}
