// jdk: 25
// javac 25 crashes on the first of these and miscompiles the others. The expected output follows the JLS.
public class BeyondJavac {
    static class Box<T> { T value; }
    record Faulty(int n) { public int n() { throw new IllegalStateException(); } }
    static class Field { boolean matches = new Faulty(0) instanceof Faulty(int n); }

    public static void main(String[] args) {
        System.out.println(1L + switch (args.length) { default -> { try { yield 2; } finally { System.out.println("pending long"); } } });
        long widened = new Box<Integer>().value = 4;
        System.out.println(widened);
        try { new Field(); } catch (MatchException e) { System.out.println("wrapped in a field initialiser"); }
        try {
            synchronized (args) { if (new Faulty(0) instanceof Faulty(int n)) return; }
        } catch (MatchException e) {
            System.out.println("wrapped under a lock " + Thread.holdsLock(args));
        }
        try {
            try { throw new Error(); } catch (Error e) { if (new Faulty(0) instanceof Faulty(int n)) return; } finally { System.out.println("finally"); }
        } catch (MatchException e) {
            System.out.println("wrapped in a catch block");
        }
    }
}
