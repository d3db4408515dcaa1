class VoidArray {
    void take(Object o) {
        take("" + take(o)); // ERROR void-not-allowed
    }
}
