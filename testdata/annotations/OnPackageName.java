import java.lang.annotation.*;
import java.util.List;

class OnPackageName {
    @Target(ElementType.TYPE_USE) @interface OnType {}
    List<@OnType java.lang.String> names; // ERROR annotated-package
}
