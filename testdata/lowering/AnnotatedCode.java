// Reflection cannot see these; the comparison with javac's bytes does.
import java.lang.annotation.*;
import java.util.*;

class AnnotatedCode {
    @Target(ElementType.TYPE_USE) @interface A {}
    @Target(ElementType.TYPE_USE) @interface B {}

    static <T> T same(T t) { return t; }

    int variables(Object o) {
        @A List<@B String> list = new @A ArrayList<>();
        @A @B String twice = (@B String) o;
        @A int @B [] array = {list.size()};
        if ((@A Object) list instanceof @B Set) return 0;
        return AnnotatedCode.<@A String>same(twice).length() + array.length;
    }

    int handler(int n) {
        try {
            if (n > 0) return 1 / n;
            n = 2 / n;
        } catch (@A ArithmeticException e) {
            n = 3;
        } finally {
            n++;
        }
        return n;
    }

    class Inner { Object anonymous() { return new @A Object() {}; } }
}
