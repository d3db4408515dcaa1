class NeedsAllForPrimitives {
    void forms(String s) {
        s?.notify(); // ERROR operator-not-enabled
        int length = s?.length() ?: 0; // ERROR operator-not-enabled
    }
}
