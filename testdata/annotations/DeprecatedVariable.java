// flags: -Xlint:deprecation
class DeprecatedVariable {
    void method(@Deprecated int parameter) { // WARNING deprecated-in-vain
        @Deprecated int local; // WARNING deprecated-in-vain
    }
}
