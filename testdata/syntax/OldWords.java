// flags: --release 8 -Xlint:-options
import java.util.List;; // WARNING tolerated-semicolon
import java.util.Map;

class OldWords {
    class var { } // WARNING future-keyword
    var v = new var();
    int _ = 1; // WARNING future-keyword
}
