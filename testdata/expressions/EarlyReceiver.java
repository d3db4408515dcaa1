// jdk: 25
import java.lang.annotation.*;
import java.util.*;

class EarlyReceiver {
    @Target(ElementType.TYPE_USE) @interface A { }

    Map<String, String>.@A Entry<String, String> annotatedStaticMember;

    EarlyReceiver() {
        class Local {
            Local(EarlyReceiver EarlyReceiver.this) { }
        }
        super();
    }
}
