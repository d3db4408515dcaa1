import java.util.*;

/** JLS 15.10 to 15.26. */
class RejectOperators {
    static void nothing() { }

    <T extends String> void check(int n, boolean flag, Object o, String s, Integer boxed, Byte small, T text, int[] numbers) {
        int a = s; // ERROR incompatible-types
        byte b = 128; // ERROR incompatible-types
        Long c = 1; // ERROR incompatible-types
        Character fits = 65;
        n.toString(); // ERROR not-dereferenceable
        flag = -flag; // ERROR bad-unary-operand
        n = ~1.0; // ERROR bad-unary-operand
        n = n + flag; // ERROR bad-binary-operands
        n = n << 1.0; // ERROR bad-binary-operands
        flag = o == 1; // ERROR bad-binary-operands
        s = text + 1; // ERROR bad-binary-operands
        flag = s == boxed; // ERROR incomparable
        s = "" + nothing(); // ERROR
        n + 1 = 2; // ERROR variable-required
        small += 1; // ERROR incompatible-types
        small++;
        o += "text";
        n = n[0]; // ERROR array-required
        n = numbers[1L]; // ERROR incompatible-types
        o = new List<String>[1]; // ERROR generic-array
        o = new List<?>[1];
        int d = {1}; // ERROR illegal-initializer
        boxed = (Integer) s; // ERROR incompatible-types
        o = () -> { }; // ERROR incompatible-types
        s = "" + (() -> { }); // ERROR function-not-expected
        flag = o instanceof List<String>; // ERROR unsafe-type-test
    }
}
