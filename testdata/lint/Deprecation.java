// flags: -Xlint:deprecation
import java.util.function.*;

class Old {
    @Deprecated static int field;
    @Deprecated static final int CONSTANT = 1;
    @Deprecated Old() {}
    Old(int i) {}
    @Deprecated void method() {}
    @Deprecated(forRemoval = true) static void doomed() {}
    @Deprecated static class Nested { static void inside() {} }
    @Deprecated @interface Mark {}
    @interface Element { @Deprecated int value() default 0; }
    enum Kind { @Deprecated FIRST }

    void sameClass() { method(); doomed(); }
}

class Deprecation {
    Old.Nested field; // WARNING deprecated-use
    @Old.Mark int marked; // WARNING deprecated-use
    @Old.Element(1) int element; // WARNING deprecated-use

    static class Implicit extends Old {} // WARNING deprecated-use
    static class Explicit extends Old {
        Explicit() { super(); } // WARNING deprecated-use
        Explicit(int i) { super(i); }
        void method() {} // WARNING overrides-deprecated
    }
    static class Later extends Explicit {
        void method() {}
    }

    void uses(Old old, Old.Kind kind) {
        int i = Old.field; // WARNING deprecated-use
        i = Old.CONSTANT; // WARNING deprecated-use
        new Old(); // WARNING deprecated-use
        new Old() {}; // WARNING deprecated-use
        old.method(); // WARNING deprecated-use
        Old.doomed(); // WARNING removal-use
        Old.Nested.inside(); // WARNING deprecated-use
        Runnable r = old::method; // WARNING deprecated-use
        Supplier<Old> s = Old::new; // WARNING deprecated-use
        switch (kind) { case FIRST: }
        @SuppressWarnings("deprecation") int quiet = Old.field;
    }

    @Deprecated
    void deprecatedToo(Old old) {
        old.method();
        Old.doomed(); // WARNING removal-use
    }

    @SuppressWarnings("removal")
    void quiet() { Old.doomed(); }
}
