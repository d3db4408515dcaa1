// flags: -encoding Shift_JIS
public class ShiftJis {
    public static void main(String[] args) {
        // a comment
        String text = """
            ï\é¶Å`
            """;
        System.out.println(text.chars().boxed().toList());
    }
}
