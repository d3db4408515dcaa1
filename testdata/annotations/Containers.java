import java.lang.annotation.*;

class Containers {
    @Repeatable(NoValue.class) @interface A {} // ERROR invalid-container
    @interface NoValue {}

    @Repeatable(Brief.class) @Retention(RetentionPolicy.RUNTIME) @interface B {} // ERROR invalid-container
    @interface Brief { B[] value(); }

    @Repeatable(Wider.class) @Target(ElementType.FIELD) @interface C {} // ERROR invalid-container
    @Target(ElementType.METHOD) @interface Wider { C[] value(); }

    @Repeatable(Demanding.class) @interface D {} // ERROR invalid-container
    @interface Demanding { D[] value(); int more(); }

    @Repeatable(Undocumented.class) @Documented @interface E {} // ERROR invalid-container
    @interface Undocumented { E[] value(); }

    @Repeatable(Narrower.class) @Target(ElementType.TYPE_USE) @interface F {}
    @Target(ElementType.ANNOTATION_TYPE) @interface Narrower { F[] value(); int more() default 0; }
}
