class First extends Second {} // ERROR cyclic-inheritance
class Second extends First {}
class Cycles extends Cycles.Member { // ERROR cyclic-inheritance
    static class Member {}
}
class Bounded<T extends T> {} // ERROR cyclic-inheritance
