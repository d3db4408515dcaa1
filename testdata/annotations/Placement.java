import static java.lang.annotation.ElementType.*;

import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

public class Placement<@Placement.T(1) X extends @Placement.T(2) Runnable & @Placement.T(3) Cloneable> {
    @Retention(RetentionPolicy.RUNTIME) @Target(TYPE_USE) @Repeatable(Ts.class) @interface T { int value(); }
    @Retention(RetentionPolicy.RUNTIME) @Target(TYPE_USE) @interface Ts { T[] value(); }
    @Retention(RetentionPolicy.RUNTIME) @Target({TYPE_USE, FIELD, PARAMETER}) @interface Both { int value(); }
    @Retention(RetentionPolicy.RUNTIME) @Repeatable(Ds.class) @interface D { int value(); }
    @Retention(RetentionPolicy.RUNTIME) @interface Ds { D[] value(); }

    class Inner<Y> { @T(4) Inner(@T(5) Placement<X> Placement.this) {} }
    enum Kind { @T(6) @D(7) ONE }
    record Pair(@D(8) @D(9) @Both(10) String left, List<@T(11) String> right) {}

    @T(12) int @T(13) [] @T(14) [] matrix;
    @Both(15) Placement<@T(16) X>.@T(17) Inner<@T(18) ? extends @T(19) @T(20) Number> inner;
    Map.@T(21) Entry<String, @T(22) String[]> entry;

    @T(23) @D(24) <@T(25) E extends @T(26) Exception> Inner<E> method(@T(27) Placement<X> this, @Both(28) int @T(29) ... rest) throws @T(30) E {
        return null;
    }

    static void values(String where, Annotation[] annotations) {
        for (Annotation a : annotations) {
            if (a instanceof Ts ts) values(where + " repeated", ts.value());
            else if (a instanceof Ds ds) values(where + " repeated", ds.value());
            else System.out.println(where + " " + a.toString().replaceAll("\\D", ""));
        }
    }

    static void type(String where, AnnotatedType t) {
        if (t == null) return;
        values(where, t.getAnnotations());
        type(where + " owner", t.getAnnotatedOwnerType());
        if (t instanceof AnnotatedArrayType a) type(where + " element", a.getAnnotatedGenericComponentType());
        if (t instanceof AnnotatedParameterizedType p) types(where + " argument", p.getAnnotatedActualTypeArguments());
        if (t instanceof AnnotatedWildcardType w) types(where + " bound", w.getAnnotatedUpperBounds());
    }

    static void types(String where, AnnotatedType[] all) {
        for (int i = 0; i < all.length; i++) type(where + i, all[i]);
    }

    static void variables(String where, TypeVariable<?>[] all) {
        for (TypeVariable<?> v : all) {
            values(where + " " + v, v.getAnnotations());
            types(where + " " + v + " bound", v.getAnnotatedBounds());
        }
    }

    static void field(Field f) {
        values(f.getName(), f.getAnnotations());
        type(f.getName() + " type", f.getAnnotatedType());
    }

    static void executable(Executable e) {
        values(e.getName(), e.getAnnotations());
        variables(e.getName(), e.getTypeParameters());
        type(e.getName() + " result", e.getAnnotatedReturnType());
        type(e.getName() + " receiver", e.getAnnotatedReceiverType());
        types(e.getName() + " parameter type", e.getAnnotatedParameterTypes());
        types(e.getName() + " throws", e.getAnnotatedExceptionTypes());
        for (Annotation[] annotations : e.getParameterAnnotations()) values(e.getName() + " parameter", annotations);
    }

    public static void main(String[] args) throws Exception {
        variables("class", Placement.class.getTypeParameters());
        for (String name : List.of("matrix", "inner", "entry")) field(Placement.class.getDeclaredField(name));
        executable(Placement.class.getDeclaredMethod("method", int[].class));
        executable(Placement.Inner.class.getDeclaredConstructors()[0]);
        field(Kind.class.getField("ONE"));
        for (RecordComponent c : Pair.class.getRecordComponents()) {
            values("component", c.getAnnotations());
            type("component type", c.getAnnotatedType());
            field(Pair.class.getDeclaredField(c.getName()));
            executable(c.getAccessor());
        }
        executable(Pair.class.getDeclaredConstructors()[0]);
        type("anonymous", new @T(31) ArrayList<@T(32) String>() {}.getClass().getAnnotatedSuperclass());
        types("anonymous", new @T(33) Cloneable() {}.getClass().getAnnotatedInterfaces());
    }
}
