class Constructors {
    Constructors() { this(); } // ERROR recursive-constructor
    Constructors(int i) { this(); }

    enum Kind {
        ONE;
        Kind() { super(); } // ERROR enum-calls-super
    }
}
