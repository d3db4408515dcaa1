import java.lang.reflect.Method;
import java.util.*;
import java.util.function.*;

public class Bridges {
    interface Source<T> { T get(); }
    interface Text extends Source<String> { String get(); }
    interface Sink<T> { void put(T t); }
    interface Counted { int clone(); }
    interface Words { void put(String s); }
    interface Both extends Sink<String>, Words {}
    static class Plain { public String get() { return "plain"; } public void open() {} }
    public static class Inherits extends Plain implements Source<String> {}
    public static class Further extends Inherits { }
    static class Narrow extends Inherits implements Comparable<Narrow> {
        @Override public String get() { return "narrow"; }
        @Deprecated public int compareTo(Narrow o) { return 3; }
        @Override protected Narrow clone() { return this; }
    }

    public static void main(String[] args) {
        for (Class<?> c : List.of(Text.class, Both.class, Inherits.class, Further.class, Narrow.class)) {
            System.out.println(Arrays.stream(c.getDeclaredMethods()).filter(Method::isBridge)
                .map(m -> m + Arrays.toString(m.getAnnotations())).sorted().toList());
        }
        Source<String> lambda = (Text) () -> "lambda";
        Both both = System.out::println;
        ((Sink<String>) both).put(lambda.get());
        ((Words) both).put(((Source<String>) new Further()).get() + ((Source<String>) new Narrow()).get());
    }
}
