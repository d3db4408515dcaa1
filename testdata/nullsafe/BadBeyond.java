// flags: --null-ops=all
import java.util.List;

class BadBeyond {
    final String fixed = null;

    void types(BadBeyond b, String s, int n, Object o) {
        int a = s?.length(); // ERROR
        int c = -s?.length() ?: 0; // ERROR
        Object d = s?.notify() ?: s; // ERROR
        java.util.function.IntSupplier e = () -> s?.length(); // ERROR
        n ??= 1; // ERROR
        s ??= 1; // ERROR
        fixed ??= ""; // ERROR final-assigned
        s.trim() ??= ""; // ERROR
        Object f = s ?: throw s; // ERROR
        Object g = n!!; // ERROR
        s!! = ""; // ERROR
        Object h = s as? Integer; // ERROR
        Object i = o as? List<String>; // ERROR
        Object j = n as? Integer; // ERROR
        Object k = s ?: return s; // ERROR
        Object l = s ?: break; // ERROR
        Object m = s ?: continue nowhere; // ERROR
    }
}
