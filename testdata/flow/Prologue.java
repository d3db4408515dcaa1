// jdk: 25
class Prologue {
    final int a;
    int copy = this.a;

    Prologue() { a = 1; super(); }
    Prologue(int i) { a = i; super(); a = 2; } // ERROR already-assigned
    Prologue(long i) { a = 1; this(); } // ERROR already-assigned

    static class Twice {
        final int a;
        { a = 1; } // ERROR already-assigned
        Twice() {}
        Twice(int i) { a = i; super(); }
    }
}
