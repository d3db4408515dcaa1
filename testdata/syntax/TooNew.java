// flags: --release 11 -Xlint:-options
class TooNew {
    record R() { } // ERROR syntax-too-new
    sealed interface S { } // ERROR syntax-too-new
    boolean b = this instanceof TooNew t; // ERROR syntax-too-new
    int i = switch (1) { default: throw new Error(); }; // ERROR syntax-too-new
    String s = "\s"; // ERROR syntax-too-new
}
