package words;

public class Words {
    public static String first() {
        return "hello";
    }
}
