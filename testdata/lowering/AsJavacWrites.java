import java.io.Serializable;
import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;

// Choices of javac's that show at run time, through reflection, or in a serialized lambda.
public class AsJavacWrites {
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE_USE, ElementType.RECORD_COMPONENT})
    @interface Checked {}

    @Checked java.lang.String field;

    static class Failure extends Exception {}

    void fail() throws @Checked AsJavacWrites.Failure {}

    record Old(@Deprecated int size) {}

    static class Base { static String pick(Iterator<String> i) { return "hidden"; } }
    static class Derived extends Base {
        static String pick(Iterator i) { return "raw"; }
        static String picked() { return pick(List.of("").iterator()); }
    }

    interface Source extends Supplier<String> {}

    static final String YES = "yes";
    static final Object ARRAYS = (IntFunction<int[]> & Serializable) int[]::new;

    static String quote(Supplier<? extends String> s) { return "<" + s.get() + ">"; }

    static String describe(Object function) throws Exception {
        var method = function.getClass().getDeclaredMethod("writeReplace");
        method.setAccessible(true);
        var form = (java.lang.invoke.SerializedLambda) method.invoke(function);
        return form.getFunctionalInterfaceClass() + " " + form.getImplMethodName();
    }

    public static void main(String[] args) throws Exception {
        System.out.println(AsJavacWrites.class.getDeclaredField("field").getAnnotations().length);
        System.out.println(AsJavacWrites.class.getDeclaredMethod("fail").getAnnotatedExceptionTypes()[0].getAnnotations().length);
        System.out.println(Derived.picked());
        Source source = (Source & Serializable) () -> "text";
        System.out.println(describe(source) + " " + quote(source));
        System.out.println(describe(ARRAYS));
        System.out.println(Optional.of("yes").filter(YES::equals).isPresent());
    }
}
