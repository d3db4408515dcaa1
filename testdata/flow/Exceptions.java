import java.io.*;
import java.util.concurrent.Callable;

class Exceptions {
    static void io() throws IOException {}
    static <X extends Throwable> void raise(X x) throws X { throw x; }

    void plain(int[] a) {
        io(); // ERROR unreported-exception
        new FileReader(""); // ERROR unreported-exception
        raise(new Error());
        raise(new Exception()); // ERROR unreported-exception
        a.clone();
        Runnable r = () -> io(); // ERROR unreported-exception
        Callable<Object> c = () -> { io(); return null; };
        throw new Exception(); // ERROR unreported-exception
    }
    void tries() {
        try { io(); } catch (FileNotFoundException e) {} // ERROR unreported-exception
        try { io(); } catch (Exception e) {}
        try { io(); } catch (IOException e) { io(); } // ERROR unreported-exception
        try {} catch (IOException e) {} // ERROR never-thrown
        try {} catch (Exception e) {} catch (Throwable e) {}
        try { io(); } catch (IOException e) {} catch (FileNotFoundException e) {} // ERROR already-caught
        try { new FileReader(""); } catch (FileNotFoundException e) {} catch (IOException e) {} // WARNING unreachable-catch
        try (Reader r = null) {} // ERROR unreported-exception
        try (StringReader r = null) {}
        try { io(); } finally { return; }
    }
    void rethrow() throws FileNotFoundException {
        try { new FileReader(""); } catch (Exception e) { throw e; }
        try { io(); } catch (FileNotFoundException | Error e) { throw e; } catch (IOException e) {}
        try { io(); } catch (IOException e) {} catch (Exception e) { throw e; }
        try { io(); } catch (Exception e) { throw e; } // ERROR unreported-exception
        try {} catch (Exception e) { e = null; throw e; } // ERROR unreported-exception
    }

    static class Base { Base() throws IOException {} }
    static class Heir extends Base {} // ERROR unreported-by-default
    static class AllDeclare {
        Reader r = new FileReader("");
        AllDeclare() throws IOException {}
        AllDeclare(int i) throws Exception {}
    }
    static class OneDoesNot {
        Reader r = new FileReader(""); // ERROR unreported-exception
        OneDoesNot() throws IOException {}
        OneDoesNot(int i) {}
    }
    static { io(); } // ERROR unreported-exception
    Object declared() throws IOException {
        return new Object() { { io(); } };
    }
    Object undeclared() {
        return new Object() {
            { io(); } // ERROR unreported-exception
        };
    }
}
