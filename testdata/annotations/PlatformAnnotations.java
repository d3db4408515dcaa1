import java.util.List;

class PlatformAnnotations {
    @SafeVarargs void fixed(List<String> one) {} // ERROR invalid-safe-varargs
    @SafeVarargs void open(List<String>... many) {} // ERROR invalid-safe-varargs
    @SafeVarargs private void closed(List<String>... many) {}

    @FunctionalInterface // ERROR not-functional-declaration
    interface Two { void a(); void b(); }

    @FunctionalInterface // ERROR not-functional-declaration
    interface None { boolean equals(Object other); }

    @FunctionalInterface
    interface One { void a(); String toString(); default void b() {} }
}
