class NeedsAll {
    void forms(String s, Object o) {
        s ??= ""; // ERROR
        s = s ?: throw new Error(); // ERROR
        String a = s ?: return; // ERROR
        s = s!!; // ERROR
        s = o as? String; // ERROR
    }
}
