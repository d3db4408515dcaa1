import java.lang.annotation.*;

class Repetition {
    @interface Single {}
    @Repeatable(Tags.class) @interface Tag {}
    @Target(ElementType.FIELD) @interface Tags { Tag[] value(); }

    @Single
    @Single // ERROR annotation-not-repeatable
    int twice;

    @Tag @Tag int contained;
    @Tag @Tags({}) int oneOfEach;

    @Tag @Tag
    @Tags({}) // ERROR container-and-repeated
    int both;

    @Tag // ERROR container-not-applicable
    @Tag
    void method() {}
}
