class Sealing {
    sealed interface Shape permits Circle, Open, Undecided {}
    record Circle() implements Shape {}
    non-sealed interface Open extends Shape {}
    class Undecided implements Shape {} // ERROR sealing-expected
    final class Intruder implements Shape {} // ERROR not-permitted

    sealed class Childless {} // ERROR sealed-without-subclasses
    non-sealed class Free {} // ERROR non-sealed-without-sealed
    sealed class Hopeful permits Circle {} // ERROR invalid-permits
    sealed interface Twice permits Once, Once {} // ERROR invalid-permits
    final class Once implements Twice {}

    void local() {
        final class Local implements Shape {} // ERROR local-extends-sealed
    }
}
