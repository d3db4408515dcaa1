class BadIncrement {
    Integer count;

    Object use(BadIncrement b) {
        return b?.count++; // ERROR
    }
}
