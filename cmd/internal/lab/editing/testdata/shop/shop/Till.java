package shop;

import static shop.stock.Item.of;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import shop.stock.Item;
import shop.stock.Shelf;

public class Till {
    sealed interface Payment permits Cash, Card {}

    record Cash(BigDecimal amount) implements Payment {}

    record Card(String holder, int[] digits) implements Payment {}

    private final StringBuilder receipt = new StringBuilder();
    private final Shelf<Item> shelf = new Shelf<>() {
        @Override
        public void put(Item item) {
            receipt.append(item.label()).append('\n');
            super.put(item);
        }
    };

    BigDecimal total(List<Item> items, Consumer<String> log) {
        items.forEach(item -> log.accept(item.name()));
        log.accept(items.stream()
                .filter(item -> item.kind() != Item.Kind.FOOD)
                .map(item -> item.label().toLowerCase())
                .collect(Collectors.joining(", ")));
        return items.stream().map(Item::price).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static int rate(Item item, Payment payment) {
        if (payment instanceof Card card && card.digits().length > 4) {
            return Math.max(card.holder().length(), Integer.BYTES);
        }
        return switch (item.kind()) {
            case FOOD, BOOK -> 7;
            case TOOL -> 19;
        };
    }

    public static void main(String[] args) {
        Till till = new Till();
        till.shelf.put(of("saw", 12));
        till.shelf.put(of("bag"));
        try {
            BigDecimal sum = till.total(till.shelf.take("s", args.length), System.out::println);
            System.out.println(rate(Item.of("tax"), new Cash(sum.abs())) + till.receipt.toString());
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
        }
    }
}
