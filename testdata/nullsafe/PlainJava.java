// flags: --null-ops=none
class PlainJava {
    void forms(String s, String[] words, boolean b) {
        s = s?.trim(); // ERROR operator-not-enabled
        s = words?[0]; // ERROR operator-not-enabled
        s = s ?: ""; // ERROR operator-not-enabled
        double half = b ?.5 : 1;
    }
}
