private class Hidden {} // ERROR modifier-not-allowed
static class TopStatic {} // ERROR modifier-not-allowed
abstract final class Both {} // ERROR modifier-combination
final interface Closed {} // ERROR
final enum Fixed {} // ERROR modifier-not-allowed
abstract record Vague() {} // ERROR modifier-not-allowed
final record Fine() {}
abstract interface AlsoFine {}

class ClassModifiers {
    public private class TwoAccesses {} // ERROR modifier-combination
    volatile class Odd {} // ERROR modifier-not-allowed
    protected static abstract class Nested {}

    interface Holder {
        private class Secret {} // ERROR
    }
}
