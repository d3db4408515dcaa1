public class EmptyTry {
    static int run(int n) {
        try {
            n++;
        } catch (RuntimeException e) {
            n--;
        } finally {
        }
        try { label: {} } catch (RuntimeException e) { n = 0; }
        try {} catch (RuntimeException e) { n = new Object() { int zero; }.zero; } finally { n *= 2; }
        for (java.io.StringReader each : java.util.List.of(new java.io.StringReader("")))
            try (each) {
                n++;
            }
        return 1 + switch (n) { default -> { try {} finally {} yield n; } };
    }

    public static void main(String[] args) { System.out.println(run(1)); }
}
