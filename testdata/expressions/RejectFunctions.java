import java.util.*;
import java.util.function.*;

/** JLS 15.13 and 15.27. */
class RejectFunctions {
    interface Generic { <T> T make(); }

    void check() {
        Runnable a = x -> { }; // ERROR incompatible-types
        Runnable b = () -> 1; // ERROR incompatible-types
        Supplier<String> c = () -> 1; // ERROR incompatible-types
        Supplier<String> d = () -> { }; // ERROR incompatible-types
        Supplier<String> endless = () -> { while (true) { } };
        Function<String, String> e = (Integer n) -> ""; // ERROR incompatible-types
        Generic f = () -> null; // ERROR incompatible-types
        Supplier<String> g = String::missing; // ERROR invalid-reference
        Function<Integer, String> h = Integer::toString; // ERROR incompatible-types
        Supplier<Integer> i = String::length; // ERROR incompatible-types
        Function<String, Integer> j = "text"::valueOf; // ERROR
        IntFunction<List<String>[]> k = List<String>[]::new; // ERROR generic-array
    }
}
