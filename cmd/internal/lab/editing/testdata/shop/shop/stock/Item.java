package shop.stock;

import java.math.BigDecimal;
import java.util.Objects;

/**
 * Something for sale; see {@link Shelf#take(String, int)}.
 *
 * @param price in whole units
 */
public record Item(String name, BigDecimal price, Kind kind) implements Named, Comparable<Item> {
    public enum Kind { FOOD, TOOL, BOOK }

    public Item {
        Objects.requireNonNull(name);
        if (price.signum() < 0) {
            throw new IllegalArgumentException(name.toUpperCase());
        }
    }

    public static Item of(String name, long price) {
        return new Item(name.strip(), BigDecimal.valueOf(price), Kind.TOOL);
    }

    public static Item of(String name) {
        return of(name, 0);
    }

    @Override
    public int compareTo(Item other) {
        return price.compareTo(other.price());
    }
}
