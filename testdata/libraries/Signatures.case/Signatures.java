import java.util.List;
import lib.Box;

@Box.Tag
@Box.Tag("second")
public class Signatures {
    static final String ALL = "" + Box.LETTER + Box.YES + Box.HALF + Box.LEAST;

    public static void main(String[] args) throws java.io.IOException {
        System.out.println(ALL == "xtrue0.5-9223372036854775808");
        System.out.println(Box.TEXT.length());
        Box<String> box = new Box<>("abc");
        System.out.println(box.inner().first().length() + box.inner().second[0]);
        System.out.println(box.new Inner<>(2.5, null).second.intValue());
        String last = Box.last(List.of("a"), List.of("b"));
        System.out.println(last + new Box.Dot(1, List.of("n")).names().get(0).length());
        System.out.println(Signatures.class.getAnnotationsByType(Box.Tag.class)[0].value());
    }
}
