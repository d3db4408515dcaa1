// One import mends all three uses, so only the first is reported.
class MissingImport {
    List<String> first; // ERROR cannot-find-symbol
    List<String> second;
    Object third = List.of();
    Lisst misspelt; // ERROR cannot-find-symbol
    Lisst again; // ERROR cannot-find-symbol
}
