public class Finally {
    static final StringBuilder log = new StringBuilder();

    static long nested(int n) {
        outer:
        for (int i = 0; ; i++) {
            try {
                try {
                    synchronized (log) {
                        if (n == 0) return 1L << 40;
                        if (n == 1) break outer;
                        if (n == 2 && i == 0) continue;
                        if (n == 3) throw new IllegalStateException();
                    }
                } catch (IllegalStateException | ArithmeticException e) {
                    log.append("caught ");
                    return -1;
                } finally {
                    long scratch = 9;
                    log.append("inner").append(scratch).append(Thread.holdsLock(log));
                }
                return i;
            } finally {
                try { log.append(" outer "); } finally { if (n == 4) return 44; }
            }
        }
        return 100;
    }

    static int overridden() {
        int x = 1;
        try { return x; } finally { x = 2; }
    }

    record Resource(String name, boolean fails) implements AutoCloseable {
        public void close() {
            log.append("close ").append(name).append(' ');
            if (fails) throw new IllegalStateException(name);
        }
    }

    static String resources(boolean fail) {
        Resource existing = new Resource("existing", fail);
        try (existing; Resource none = null; var last = new Resource("last", fail)) {
            if (fail) throw new RuntimeException("body");
            return "returned";
        } catch (RuntimeException e) {
            return e.getMessage() + java.util.Arrays.toString(e.getSuppressed());
        } finally {
            log.append("finally");
        }
    }

    public static void main(String[] args) {
        for (int n = 0; n < 5; n++) {
            System.out.println(nested(n) + " " + log);
            log.setLength(0);
        }
        System.out.println(overridden() + resources(false) + resources(true) + log);
        try { } finally { System.out.println("empty body"); }
        synchronized (log) { }
    }
}
