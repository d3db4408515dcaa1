import java.util.function.Supplier;

class NotAType {
    Supplier<Object> make = toString()::new; // ERROR type-expected
}
