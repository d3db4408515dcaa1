import java.util.*;
import lombok.*;
import lombok.experimental.*;

class Misuse {
    static final String NAME = "a";

    @Data // ERROR lombok-misuse
    record Flat(int a) {}

    @Setter // ERROR lombok-misuse
    enum Mode {}

    @Builder // ERROR lombok-misuse
    class Inner {}

    @EqualsAndHashCode(callSuper = true) // ERROR lombok-misuse
    static class Root {}

    @ToString(of = NAME) // ERROR lombok-misuse
    static class Shown { int a; }

    @Builder
    static class Basket {
        @Singular List<String> data; // ERROR lombok-misuse
        @Singular ArrayList<String> items; // ERROR lombok-misuse
    }

    @Getter(lazy = true) // ERROR lombok-misuse
    String eager = "";

    @Synchronized("gone") // ERROR lombok-misuse
    void lock() {}

    @UtilityClass
    static class Tools {
        Tools() {} // ERROR lombok-misuse
    }

    void open() {
        @Cleanup Scanner in; // ERROR lombok-misuse
    }
}
