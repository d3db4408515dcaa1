// flags: -parameters -g
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

@Retention(RetentionPolicy.RUNTIME) @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER}) @interface Use { int value(); }

public class Attributes<@Use(1) T extends @Use(2) Comparable<T>> extends @Use(3) Object {
    @Target(ElementType.TYPE_USE) @interface Hidden {}
    @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class) @interface Tag {
        String value() default "\0x"; long[] sizes() default 1; Class<?> type() default void.class; char c() default 'c';
        Thread.State state() default Thread.State.NEW; Use use() default @Use(0);
    }
    @Retention(RetentionPolicy.RUNTIME) @interface Tags { Tag[] value(); }
    sealed interface Closed permits Attributes.Open {}
    non-sealed class Open<U> implements Closed { Open(@Tag final int n) {} }
    enum Level { LOW(1); Level(@Tag int n) {} }
    record Item(@Tag("item") @Use(4) String name) {}

    Map.@Use(5) Entry<? extends @Use(6) T, int @Use(7) []> entry;
    Attributes<String>.Open<T[]> open;

    @Tag("a") @Tag(value = "b", sizes = {2, 3}) @Deprecated
    <E extends Exception & Runnable> @Use(8) T method(@Use(9) List<? super T> list, @Tag int... rest) throws @Use(10) E {
        @Hidden Object o = new @Hidden ArrayList<@Hidden String>(rest.length);
        try (@Hidden AutoCloseable c = null) {
            o = o instanceof @Hidden String ? (@Hidden CharSequence) o : Collections.<@Hidden String>emptyList();
            for (@Hidden int n : rest) o = new @Hidden int @Hidden [n][];
            Runnable r = () -> { @Hidden Comparator<String> order = @Hidden String::compareTo; };
        } catch (@Hidden RuntimeException | @Hidden Error e) {
            return null;
        } catch (@Hidden Exception e) {
        }
        return null;
    }

    public static void main(String[] args) throws Exception {
        Class<?> c = Attributes.class;
        Method m = c.getDeclaredMethod("method", List.class, int[].class);
        System.out.println(m.toGenericString() + Arrays.toString(m.getParameters()));
        for (Tag t : m.getAnnotationsByType(Tag.class)) System.out.println(t.value() + Arrays.toString(t.sizes()) + t.type() + t.c() + t.state());
        System.out.println(((Tag) m.getParameterAnnotations()[1][0]).value().length());
        for (AnnotatedType t : List.of(m.getAnnotatedReturnType(), m.getAnnotatedParameterTypes()[0], m.getAnnotatedExceptionTypes()[0],
                c.getAnnotatedSuperclass(), c.getTypeParameters()[0].getAnnotatedBounds()[0], c.getDeclaredField("entry").getAnnotatedType(),
                Item.class.getRecordComponents()[0].getAnnotatedType())) System.out.print(t.getAnnotation(Use.class).value() + " ");
        System.out.println(c.getDeclaredField("open").getGenericType() + Arrays.toString(Closed.class.getPermittedSubclasses()));
        for (Class<?> k : List.of(Attributes.Open.class, Level.class)) {
            for (Parameter p : k.getDeclaredConstructors()[0].getParameters()) System.out.println(p + " " + p.isImplicit() + p.isSynthetic() + p.getAnnotations().length);
        }
    }
}
