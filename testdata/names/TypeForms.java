import java.util.List;
import java.util.Map;

class TypeForms<T> {
    class Inner<U> {}
    List<int> primitive; // ERROR reference-required
    Map<String, String>.Entry<String, String> entry; // ERROR static-of-parameterized
    T.Part part; // ERROR select-from-type-variable
    TypeForms.Inner<String> halfRaw; // ERROR malformed-type
    TypeForms<String>.Inner otherHalf; // ERROR malformed-type
    String<T> text; // ERROR not-generic
    Map<T> map; // ERROR type-argument-count
    static class Raw extends TypeForms { Inner<String> inner; } // ERROR malformed-type
}
