import java.util.*;
import lombok.*;
import lombok.experimental.*;

public class Builders {
    @lombok.Builder(toBuilder = true, builderClassName = "Builder") @ToString
    static class Order<T> {
        T item;
        @lombok.Builder.Default int[] counts = {next()};
        @Singular List<String> entries;
        @Singular List<String> imports;
        @Singular("price") SortedMap<String, ? extends Number> priceList;
        @Singular(ignoreNullCollections = true) Set<Integer> boxes;
        @lombok.Builder.ObtainVia(method = "nextCopy") int copy;
        static class Builder<T> {}
        int nextCopy() { return copy + 1; }
    }

    static int calls;
    static int next() { return ++calls; }

    @Builder(builderMethodName = "greeting", buildMethodName = "say", setterPrefix = "with")
    static String greet(@NonNull String name, int times) { return name.repeat(times); }

    @Builder
    record Spot(int x, int y) {
        static class SpotBuilder {
            SpotBuilder x(int x) { this.x = -x; return this; }
        }
    }

    @SuperBuilder(toBuilder = true) @ToString
    abstract static class Vehicle<K> { K plate; @Builder.Default int wheels = 4; }

    @SuperBuilder(toBuilder = true) @ToString(callSuper = true)
    static class Bus extends Vehicle<String> { @Singular Map<Integer, String> stops; }

    public static void main(String[] args) {
        Order<String> order = Order.<String>builder().item("tea").entry("a").entries(List.of("b")).imports(List.of("i"))
            .price("z", 1).price("a", 2.5).boxes(null).box(3).box(3).build();
        System.out.println(order);
        System.out.println(order.toBuilder().clearEntries().build() + " " + calls);
        try {
            order.entries.add("c");
        } catch (UnsupportedOperationException e) {
            System.out.println("fixed");
        }
        System.out.println(greeting().withName("ho").withTimes(2).say() + " " + greeting() + " " + Spot.builder().x(1).y(2).build());
        Bus bus = Bus.builder().plate("B1").stop(1, "park").build();
        System.out.println(bus + " " + bus.toBuilder().wheels(6).stop(2, "zoo").build());
    }
}
