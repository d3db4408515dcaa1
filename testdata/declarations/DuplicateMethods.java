import java.util.List;

class DuplicateMethods {
    DuplicateMethods(int a) {}
    DuplicateMethods(int b) {} // ERROR duplicate-method

    void same(String s) {}
    int same(String t) { return 0; } // ERROR duplicate-method

    void erased(List<String> list) {}
    void erased(List<Integer> list) {} // ERROR same-erasure

    void spread(int[] all) {}
    void spread(int... all) {} // ERROR array-and-varargs

    <T extends Number> void bounded(T t) {}
    <T extends CharSequence> void bounded(T t) {}
    void bounded(Number n) {} // ERROR same-erasure

    enum Kind {
        ONE;
        static Kind[] values() { return null; } // ERROR duplicate-method
    }
}
