class NeedsAll {
    void forms(String s, Object o) {
        s ??= ""; // ERROR operator-not-enabled
        s = s ?: throw new Error(); // ERROR operator-not-enabled
        String a = s ?: return; // ERROR operator-not-enabled
        s = s!!; // ERROR operator-not-enabled
        s = o as? String; // ERROR operator-not-enabled
    }
}
