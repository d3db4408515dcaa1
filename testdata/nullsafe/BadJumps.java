// flags: --null-ops=all
class BadJumps {
    void places(String s) {
        s = s ?: return; // ERROR
        String a = "", b = s ?: return; // ERROR
        for (String c = s ?: return; ; ) {} // ERROR
    }
}
