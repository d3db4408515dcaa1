package shop.stock;

public interface Named {
    String name();

    default String label() {
        return name()?.trim() ?: "unnamed";
    }
}
