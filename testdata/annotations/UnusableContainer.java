import java.lang.annotation.Repeatable;

class UnusableContainer {
    @Repeatable(Tags.class) @interface Tag {} // ERROR invalid-container
    @interface Tags { int value(); }

    @Tag @Tag int field; // ERROR container-unusable
}
