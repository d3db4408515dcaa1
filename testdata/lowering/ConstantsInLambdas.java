import java.util.function.Supplier;

public class ConstantsInLambdas {
    final String own = "own";
    static final String SHARED = "shared";
    class Inner {}

    // Only a lambda that captures nothing is made once.
    Supplier<String> ofOwn() { return () -> own + "!"; }
    Supplier<String> ofShared() { return () -> { final int unused = 1; return SHARED; }; }
    Supplier<?>[] inners() { return new Supplier<?>[] {() -> new Inner(), () -> new Inner()}; }
    Supplier<?>[] nested() { return new Supplier<?>[] {() -> (Runnable) () -> inners(), () -> (Runnable) () -> inners()}; }

    public static void main(String[] args) {
        ConstantsInLambdas c = new ConstantsInLambdas();
        System.out.println((c.ofOwn() == c.ofOwn()) + " " + (c.ofShared() == c.ofShared()) + " " + c.ofOwn().get());
    }
}
