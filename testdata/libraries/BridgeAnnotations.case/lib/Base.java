// flags: -g
import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
@interface Mark {
    char[] value();
}

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
@interface Use {}

class Base {
    Base() {}
    Base(long wide, String label) {}

    @Mark({'a', 'b'})
    public void inherited(int plain, @Mark('c') String marked) {}

    public java.util.List<@Use String> typed(long first, int @Use [] second) { return null; }
}
