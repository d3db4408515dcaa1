package shop;

import java.util.List;

class Item {}

public class Stock {
    public static List<Item> items() { return List.of(new Item()); }

    public static void sell(Item item) {}
}
