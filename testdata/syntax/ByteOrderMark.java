public class ByteOrderMark {
    public static void main(String[] args) {
        // a comment
        String text = """
            é
            """;
        System.out.println(text.chars().boxed().toList());
    }
}
