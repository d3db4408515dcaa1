import java.lang.annotation.*;
import java.util.List;
import java.util.Map;

class Applicability<@Applicability.Anywhere T> {
    @interface Anywhere {}
    @Target(ElementType.FIELD) @interface OnField {}
    @Target(ElementType.TYPE_USE) @interface OnType {}
    @Target({ElementType.TYPE_USE, ElementType.FIELD}) @interface OnBoth {}

    @OnField void method() {} // ERROR annotation-not-applicable
    @OnType void nothing() {} // ERROR annotation-not-applicable
    List<@Anywhere String> argument; // ERROR annotation-not-for-types
    @OnType java.lang.String qualified; // ERROR annotation-on-scope
    List<@OnType Map.Entry<T, T>> scoped; // ERROR annotation-on-scope
    @OnBoth java.lang.String declared;
    Map.@OnType Entry<T, T> @OnType [] entries;
    @OnType Applicability() {}
    @OnType class Inner {}
    record Point(@OnField int x, @OnType int y) {}

    void locals() {
        @OnType var inferred = 1; // ERROR
    }
}
