package app;

public class FoundOnPath {
    public static void main(String[] args) {
        System.out.println(words.Words.first() + " from " + words.Words.class.getModule());
    }
}
