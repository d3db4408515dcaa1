import java.util.function.Supplier;

class UnimplementedMethods {
    class Lazy implements Runnable {} // ERROR unimplemented
    class Own { abstract void work(); } // ERROR unimplemented

    interface Ready extends Runnable { default void run() {} }
    interface Again extends Ready { void run(); }
    class ByDefault implements Ready {}
    class Reabstracted implements Again {} // ERROR unimplemented

    class Helper { public String get() { return ""; } }
    class ByInheritance extends Helper implements Supplier<String> {}
    class WrongResult extends Helper implements Supplier<Integer> {} // ERROR unimplemented

    abstract class Demanding { public abstract String toString(); }
    class Careless extends Demanding {} // ERROR unimplemented

    enum Plain implements Runnable { ONE } // ERROR unimplemented

    enum Bodies {
        ONE { void work() {} },
        TWO { }; // ERROR unimplemented
        abstract void work();
    }

    Runnable anonymous = new Runnable() {}; // ERROR unimplemented
}
