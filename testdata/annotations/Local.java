class Local {
    void method() {
        @interface Marker {} // ERROR local-annotation-interface
    }
}
