/** JLS 9.8: an intersection may be functional though no part is. */
public class NotionalInterface {
    interface A { void a(); }
    interface B { void b(); }
    interface Both extends A, B {
        default void a() { System.out.println("default"); }
    }

    public static void main(String[] args) {
        var made = (A & Both & B) () -> System.out.println("lambda");
        made.a();
        made.b();
    }
}
