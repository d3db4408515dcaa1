class NeedsAllForPrimitives {
    void forms(String s) {
        s?.notify(); // ERROR
        int length = s?.length() ?: 0; // ERROR
    }
}
