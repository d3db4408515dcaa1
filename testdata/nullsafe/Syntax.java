import java.util.function.Supplier;

public class Syntax {
    public static void main(String[] args) {
        String none = null, some = " some ";
        String[] words = {"word"};
        boolean yes = true;
        System.out.println(some ? . trim());
        System.out.println(none ? /* a comment */ : "spaced");
        System.out.println(words ? // a line end
            [0]);
        System.out.println(yes ?.5 : 1);
        System.out.println(none ?: none ?: "right");
        System.out.println(none ?: yes ? "then" : "else");
        System.out.println(yes ? none ?: "inner" : "else");
        System.out.println(!yes ? "then" : none ?: "last");
        System.out.println(none ?: "a" + "b");
        System.out.println((Object) some?.trim());
        System.out.println(null ?: "null on the left");
        Supplier<String> absent = null;
        Supplier<String> lambda = absent ?: () -> "lambda", reference = absent ?: some::trim;
        System.out.println(lambda.get() + " " + reference.get());
    }
}
