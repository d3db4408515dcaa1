import java.lang.annotation.*;
import java.util.*;
import lombok.*;

@Retention(RetentionPolicy.RUNTIME) @interface Sure {}
@Retention(RetentionPolicy.RUNTIME) @interface Tag {}

public class Marked {
    @Builder static class Box { @Deprecated @Setter(onMethod_ = @Tag) int size; }

    @Builder(builderClassName = "Search") static String find(int key) { return null; }

    // The static method leaves no room for a getter, so the field is read.
    @Value static class Plain { int size; static int getSize() { return -1; } }

    public static void main(String[] args) throws Exception {
        print(Box.class.getMethod("setSize", int.class));
        print(Box.BoxBuilder.class.getMethod("build"));
        print(Search.class.getMethod("build"));
        System.out.println(new Plain(3));
    }

    static void print(java.lang.reflect.Method m) {
        System.out.println(m.getName() + Arrays.stream(m.getAnnotations()).map(a -> a.annotationType().getSimpleName()).toList());
    }
}
