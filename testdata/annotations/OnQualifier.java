import java.lang.annotation.*;
import java.util.*;

// javac looks for an annotation on a qualifier in some places only.
class OnQualifier {
    @Target(ElementType.TYPE_USE)
    @interface Maybe {}

    static class Nested {}

    interface Supertype extends List<@Maybe OnQualifier.Nested> {}

    <T extends @Maybe OnQualifier.Nested> void bound() {
        List.<@Maybe OnQualifier.Nested>of();
    }

    List<@Maybe OnQualifier.Nested> field; // ERROR
}
