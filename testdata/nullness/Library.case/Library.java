// flags: -Xlint:nullness
import old.Old;
import org.jspecify.annotations.*;
import shop.Shelf;

@NullMarked
class Library {
    void marked(Shelf<String> sure, Shelf<@Nullable String> maybe) {
        sure.first().length();
        maybe.put("", null);
        sure.new Slot(null, "");
        sure.new Slot("", null); // WARNING null-argument
        sure.put(null, ""); // WARNING null-argument
        sure.label.length(); // WARNING null-dereference
        maybe.first().length(); // WARNING null-dereference
        sure.names().get(0).length(); // WARNING null-dereference
        sure.tags()[0].length(); // WARNING null-dereference
    }

    void others(@Nullable String s) {
        Old.plain(null).length();
        Old.validated(null);
        Old.lombok(null); // WARNING null-argument
        Old.jakarta().length(); // WARNING null-dereference
        String[] all = Old.jetBrains();
        if (all != null) all[0].length();
        int n = all.length; // WARNING null-dereference
        Old.checkState(s != null);
        s.length();
    }
}
