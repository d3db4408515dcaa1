// flags: --null-ops=none
class PlainJava {
    void forms(String s, String[] words, boolean b) {
        s = s?.trim(); // ERROR
        s = words?[0]; // ERROR
        s = s ?: ""; // ERROR
        double half = b ?.5 : 1;
    }
}
