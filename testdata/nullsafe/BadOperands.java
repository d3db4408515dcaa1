import java.util.function.Supplier;

class BadOperands {
    String text;
    String[] words;
    AutoCloseable resource;
    static final String CONSTANT = "constant";
    @interface Named { String value(); }
    void nothing() {}

    void left(int n, String s) {
        Object a = n?.toString(); // ERROR
        Object b = nothing()?.toString(); // ERROR
        Object c = BadOperands?.CONSTANT; // ERROR
        Object d = java.lang?.String; // ERROR
        Object e = null?.toString(); // ERROR
        Object f = s?[0]; // ERROR
        Object g = n ?: 0; // ERROR
        Object h = nothing() ?: s; // ERROR
        Supplier<String> i = (() -> s) ?: null; // ERROR
        Supplier<String> j = (s::trim) ?: null; // ERROR
    }

    void results(BadOperands b, int[] ints) throws Exception {
        Integer length = b.text?.length(); // ERROR
        Object element = ints?[0]; // ERROR
        Object size = b.words?.length; // ERROR
        b?.text = ""; // ERROR
        (b?.text) += ""; // ERROR
        b.words?[0] = ""; // ERROR
        switch (text) {
            case CONSTANT ?: "": // ERROR
        }
    }

    @Named(CONSTANT ?: "") // ERROR
    void annotated() {}
}
