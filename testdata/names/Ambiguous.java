import java.sql.*;
import java.util.*;

class Ambiguous {
    Date date; // ERROR ambiguous-reference

    interface Left { class Part {} }
    interface Right { class Part {} }
    class Both implements Left, Right {
        Part part; // ERROR ambiguous-reference
    }
}
