import java.util.function.Supplier;

class BadOperands {
    String text;
    String[] words;
    AutoCloseable resource;
    static final String CONSTANT = "constant";
    @interface Named { String value(); }
    void nothing() {}

    void left(int n, String s) {
        Object a = n?.toString(); // ERROR never-null
        Object b = nothing()?.toString(); // ERROR
        Object c = BadOperands?.CONSTANT; // ERROR never-null
        Object d = java.lang?.String; // ERROR
        Object e = null?.toString(); // ERROR
        Object f = s?[0]; // ERROR
        Object g = n ?: 0; // ERROR never-null
        Object h = nothing() ?: s; // ERROR
        Supplier<String> i = (() -> s) ?: null; // ERROR
        Supplier<String> j = (s::trim) ?: null; // ERROR
    }

    void results(BadOperands b, int[] ints) throws Exception {
        Integer length = b.text?.length(); // ERROR primitive-null-safe
        Object element = ints?[0]; // ERROR primitive-null-safe
        Object size = b.words?.length; // ERROR primitive-null-safe
        b?.text = ""; // ERROR null-safe-variable
        (b?.text) += ""; // ERROR null-safe-variable
        b.words?[0] = ""; // ERROR
        switch (text) {
            case CONSTANT ?: "": // ERROR
        }
    }

    @Named(CONSTANT ?: "") // ERROR
    void annotated() {}
}
