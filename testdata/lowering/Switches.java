import java.time.DayOfWeek;

public class Switches {
    enum Own { A { int n() { return 1; } }, B(2), C; Own() {} Own(int unused) {} int n() { return 0; } }

    static String strings(String s) {
        switch (s) {
            case "Aa": case "BB": s += "!";
            default: s += "?"; break;
            case "C#": return "collides too";
            case "\u00e9\0": int declared;
            case "": declared = 3; return "" + declared;
        }
        return s;
    }

    static int ints(Integer i) {
        switch (i) { }
        switch (i) { case Integer.MIN_VALUE -> { return -1; } case Integer.MAX_VALUE, 0 -> i++; }
        return switch (i) { case 1, 2, 4 -> 10; case 5 -> { yield 20; } default -> i; };
    }

    static long pending(String s) {
        return 1 + new StringBuilder("x").append(switch (s) {
            case "n" -> { try { yield Integer.parseInt(s); } catch (RuntimeException e) { yield 500; } finally { s = null; } }
            default -> { synchronized (s) { yield 7; } }
        }).length() + new String(switch (1) { default -> { try { yield "ab"; } finally { System.out.print("f"); } } }).length();
    }

    public static void main(String[] args) {
        for (String s : new String[] {"Aa", "BB", "C#", "\u00e9\0", "z"}) System.out.println(strings(s));
        for (int i : new int[] {Integer.MIN_VALUE, 0, 3, 5}) System.out.println(ints(i));
        for (Own o : Own.values()) System.out.println(switch (o) { case A -> o.n(); case B, C -> Own.valueOf("C").ordinal(); });
        for (DayOfWeek d : DayOfWeek.values()) {
            switch (d) { case SUNDAY: continue; case MONDAY: System.out.print("m"); case FRIDAY: System.out.print("f"); }
            int assigned;
            if (switch (d) { case TUESDAY -> (assigned = 1) > 0; default -> false; } && assigned == 1) System.out.print("t");
        }
        System.out.println(pending("n") + " " + pending("o"));
    }
}
