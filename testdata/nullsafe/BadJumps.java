// flags: --null-ops=all
class BadJumps {
    void places(String s) {
        s = s ?: return; // ERROR misplaced-jump
        String a = "", b = s ?: return; // ERROR misplaced-jump
        for (String c = s ?: return; ; ) {} // ERROR misplaced-jump
    }
}
