package p;

class Hidden { }

public class Library {
    public static void all(Hidden... values) { }
}
