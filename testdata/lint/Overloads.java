// flags: -Xlint:overloads
import java.util.function.*;

class Overloads {
    void each(Consumer<Integer> action) {}
    void each(IntConsumer action) {} // WARNING ambiguous-overloads
    void each(BiConsumer<Integer, Integer> action) {}

    void map(String name, Consumer<Integer> action) {}
    void map(Integer key, IntConsumer action) {}

    @SuppressWarnings("overloads")
    void known(Consumer<Integer> action) {}
    void known(IntConsumer action) {}
}
