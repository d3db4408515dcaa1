class NoBindings {
    boolean test(Boolean known, Object o) {
        return (known ?: o instanceof String s) && s.isEmpty(); // ERROR
    }
}
