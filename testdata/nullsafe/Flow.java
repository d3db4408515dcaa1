// flags: --null-ops=all
import java.io.*;

class Flow {
    static void use(Object o) {}

    void assigned(String s, Boolean known) {
        int a, b, c, d, e;
        use(s.substring(a = 1)?.substring(a));
        use(s?.substring(b = 1, b));
        use(b); // ERROR not-initialized
        if (known ?: (s.isEmpty() && (c = 1) > 0)) use(c); // ERROR not-initialized
        if (known ?: false) use(d); // ERROR not-initialized
        s ??= "" + (e = 1);
        use(e); // ERROR not-initialized
        String unset;
        unset ??= ""; // ERROR not-initialized
    }

    void unassigned(String s) {
        final int a;
        use(s ?: (a = 1));
        a = 2; // ERROR already-assigned
        s ??= "";
        Runnable r = () -> use(s); // ERROR captured-not-final
    }

    void checked(BufferedReader in, String s) {
        use(in?.readLine()); // ERROR unreported-exception
        use(s ?: throw new IOException()); // ERROR unreported-exception
        try {
            in?.close();
        } catch (IOException e) {
            use(s ?: throw e); // ERROR unreported-exception
        }
    }

    int jumps(String s) {
        int a;
        while (true) {
            String t = s ?: break;
            a = 1;
        }
        use(a); // ERROR not-initialized
        while (true) {
            String t = s ?: break;
        }
    } // ERROR missing-return

    final int field;

    Flow(String s) {
        String t = s ?: return; // ERROR not-initialized
        field = 1;
    }
}
