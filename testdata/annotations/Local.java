class Local {
    void method() {
        @interface Marker {} // ERROR local-annotation-interface
        class Holder {
            @interface Member {} // ERROR local-annotation-interface
        }
    }
}
