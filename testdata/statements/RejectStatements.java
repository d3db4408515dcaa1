import java.io.*;

/** JLS 14.11, 14.14, 14.18 and 14.20. */
class RejectStatements {
    enum Suit { CLUBS }

    void check(int n, long big, String s, Suit suit) {
        for (char c : s) { } // ERROR not-iterable
        for (String each : new int[0]) { } // ERROR incompatible-types
        switch (big) { default: } // ERROR bad-selector
        switch (suit) { case HEARTS: } // ERROR not-an-enum-constant
        switch (n) { case n: } // ERROR constant-required
        switch (n) { case "one": } // ERROR label-type
        n = switch (n) { default -> throw new Error(); }; // ERROR switch-without-result
        switch (n) {
            case 0 -> { }
            case 1: // ERROR mixed-case-kinds
        }
        try (String text = s) { } // ERROR incompatible-types
        try { } catch (IllegalStateException | RuntimeException e) { } // ERROR related-alternatives
        throw s; // ERROR incompatible-types
    }
}
