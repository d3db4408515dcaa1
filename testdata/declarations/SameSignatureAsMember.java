class SameSignatureAsMember {
    abstract static class Implementing<T> { abstract void go(T t); void go(String s) {} }
    static class Implemented extends Implementing<String> {}

    interface Differing<T> { byte get(String s); char get(T t); }
    interface Collapsed extends Differing<String> {} // ERROR incompatible-supertypes

    interface A {}
    interface B {}
    <T extends A & B> void ordered(T t) {}
    <T extends B & A> void ordered(T t) {} // ERROR duplicate-method
}
