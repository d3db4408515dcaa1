import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
@interface Mark {
    char[] value();
}

class Base {
    @Mark({'a', 'b'})
    public void inherited(int plain, @Mark('c') String marked) {}
}
