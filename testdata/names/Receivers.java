class Receivers {
    void fine(Receivers this) {}
    static void shared(Receivers this) {} // ERROR receiver-not-allowed
    void other(String this) {} // ERROR receiver-type

    class Inner {
        Inner(Receivers Receivers.this) {}
        Inner(Receivers this, int i) {} // ERROR receiver-name
    }
}
