// flags: -encoding Cp1252
public class Cp1252 {
    public static void main(String[] args) {
        // a comment
        String text = """
            €é
            """;
        System.out.println(text.chars().boxed().toList());
    }
}
