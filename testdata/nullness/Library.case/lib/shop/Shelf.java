package shop;

import java.util.List;
import org.jspecify.annotations.Nullable;

public abstract class Shelf<T extends @Nullable Object> {
    public class Slot {
        public Slot(@Nullable String label, String place) {}
    }

    public @Nullable String label;

    public abstract T first();

    public abstract void put(String name, T item);

    public abstract List<@Nullable String> names();

    public abstract @Nullable String[] tags();
}
