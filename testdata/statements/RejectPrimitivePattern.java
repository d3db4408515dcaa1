// jdk: 25
class RejectPrimitivePattern {
    record Point(int x) { }

    boolean check(Object o) {
        return o instanceof Point(long x); // ERROR primitive-pattern
    }
}
