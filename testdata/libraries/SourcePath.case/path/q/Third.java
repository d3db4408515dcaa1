package q;

public class Third {
    public static class Nested {
        public static String name() {
            return "third";
        }
    }
}
