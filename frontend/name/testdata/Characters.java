/** Prints a letter for each code point: it can Start an identifier, is Ignorable in one, or is another Part. */
public class Characters {
    public static void main(String[] args) {
        var classes = new StringBuilder();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            classes.append(Character.isJavaIdentifierStart(c) ? 'S'
                : Character.isIdentifierIgnorable(c) ? 'I'
                : Character.isJavaIdentifierPart(c) ? 'P' : '-');
        }
        System.out.print(classes);
    }
}
