class OverrideAnnotation implements Runnable {
    @Override public void run() {}

    @Override // ERROR overrides-nothing
    public boolean equals(OverrideAnnotation other) { return true; }

    @Override // ERROR override-on-static
    static void shared() {}

    interface Face {
        @Override String toString();

        @Override // ERROR overrides-nothing
        Object clone();
    }

    record Point(int x) {
        @Override public int x() { return x; }
    }
}
