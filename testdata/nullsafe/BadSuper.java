class BadSuper {
    Object use(BadSuper b) {
        return super?.toString(); // ERROR
    }
}
