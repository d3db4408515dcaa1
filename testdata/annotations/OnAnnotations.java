import java.lang.annotation.*;

// An annotation interface may carry one that is declared later, or itself.
public class OnAnnotations {
    @Tag("fast") @Tag("small") @OnTypes
    @interface Quick {}

    @Tag("own") @Tag("too")
    @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class)
    @interface Tag { String value(); }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Tags { Tag[] value(); }

    @Target(ElementType.TYPE_USE)
    @interface OnTypes {}

    public static void main(String[] args) {
        for (Class<?> c : new Class<?>[] {Quick.class, Tag.class}) {
            for (Tag tag : c.getAnnotationsByType(Tag.class)) System.out.println(tag.value());
        }
    }
}
