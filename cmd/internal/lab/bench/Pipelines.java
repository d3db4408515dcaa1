package fluent;

import static fluent.Fluent.Checks.that;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.*;

import fluent.Fluent.*;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

class Pipelines {
    record Order(String customer, List<String> items, int cents) {}

    final List<Order> orders = List.of(new Order("a", List.of("x", "y"), 250), new Order("b", List.of(), 0));

    void groups() {
        Map<String, Set<String>> bought = orders.stream()
                .filter(o -> !o.items().isEmpty())
                .collect(groupingBy(Order::customer, TreeMap::new, flatMapping(o -> o.items().stream(), toSet())));
        that(bought).holds(m -> m.containsKey("a")).part(Map::size).is(1);
        that(bought.getOrDefault("b", Collections.emptySet())).then(items -> that(items.iterator()).holds(i -> !i.hasNext()));
    }

    void sorts() {
        List<String> names = orders.stream()
                .sorted(comparing(Order::cents).reversed().thenComparing(o -> o.customer().length()))
                .map(Order::customer)
                .collect(collectingAndThen(toList(), Collections::unmodifiableList));
        that(names).is(Arrays.asList("a", "b"));
        that(names.stream().findFirst().map(String::toUpperCase).orElseGet(() -> "")).is("A");
    }

    void zips() {
        AtomicInteger calls = new AtomicInteger();
        Flow<String> joined = Flow.zip(Flow.of(1, 2, 3), Flow.from(orders), (n, o) -> o.customer() + n)
                .flatMap(text -> Flow.defer(() -> Flow.of(text + calls.incrementAndGet())))
                .recover(cause -> Flow.failing(new IllegalStateException(cause)));
        that(joined.get(Key.SIZE)).is(2);
        that(joined.get(Key.DONE)).is(false);
        that(calls).part(AtomicInteger::get).is(0);
    }

    void folds() {
        Flow.zip(Flow.of("k"), Flow.of(1L))
                .map(pair -> Map.entry(pair.first(), pair.second()))
                .buffer(2)
                .fold(new HashMap<String, Long>(), (all, entries) -> {
                    entries.forEach(e -> all.merge(e.getKey(), e.getValue(), Long::sum));
                    return all;
                })
                .as(flow -> that(flow.last()))
                .holds(Map::isEmpty);
        that(Flow.from(orders).collect(partitioningBy(o -> o.cents() > 0, counting())).last().get(true)).is(1L);
    }

    void waits() {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        CompletableFuture<Optional<Integer>> total = CompletableFuture.supplyAsync(() -> orders)
                .thenCompose(list -> CompletableFuture.completedFuture(list.stream().map(Order::cents).reduce(Integer::sum)))
                .whenComplete((sum, cause) -> failure.set(cause));
        that(total).part(CompletableFuture::join).is(Optional.of(250));
        that(failure.get()).is(null);
        that(IntStream.range(0, 3).mapToObj(i -> new int[] {i, i * i}).flatMapToInt(Arrays::stream).toArray()).part(a -> a.length).is(6);
    }
}
