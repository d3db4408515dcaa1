import shop.Stock;

class Till {
    void sell() {
        Object anything = Stock.items().get(0);
        Stock.sell(Stock.items().get(0)); // ERROR not-public
    }
}
