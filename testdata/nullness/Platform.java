// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.io.*;
import java.util.*;
import org.jspecify.annotations.*;

@NullMarked
class Platform {
    record Item(@Nullable String tag) {}

    void documented(HashMap<String, Integer> map, ArrayDeque<String> queue, BufferedReader in, Exception e) throws IOException {
        int n = map.get("a"); // WARNING null-dereference
        System.getenv("HOME").length(); // WARNING null-dereference
        queue.poll().length(); // WARNING null-dereference
        e.getMessage().length(); // WARNING null-dereference
        if (in.readLine() != null) in.readLine().length(); // WARNING null-dereference
        map.compute("a", (k, old) -> old + 1); // WARNING null-dereference
        map.computeIfAbsent("a", k -> null);
        System.getProperty("a", "b").length();
        System.getenv().size();
    }

    void keys(Map<String, String> map, String key, String other) {
        if (map.containsKey(key)) map.get(key).length();
        if (map.get(key) != null) map.get(key).length();
        if (map.containsKey(key)) map.get(other).length(); // WARNING null-dereference
        for (String k : map.keySet()) map.get(k).length();
        map.keySet().stream().forEach(k -> map.get(k).length());
        if (!map.containsKey(key)) map.put(key, "");
        map.get(key).length();
        map.remove(key).length();
        map.get(key).length(); // WARNING null-dereference
    }

    void queues(Queue<String> queue) {
        while (!queue.isEmpty()) queue.poll().length();
        queue.add("");
        queue.poll().length();
        if (queue.size() > 0) {
            queue.peek().length();
            queue.poll().length();
            queue.poll().length(); // WARNING null-dereference
        }
    }

    void optionals(Optional<String> o, @Nullable String s) {
        o.orElse("").length();
        Optional.ofNullable(s).map(t -> t.trim()).get().length();
        Objects.requireNonNullElse(s, "").length();
        if (Objects.equals(s, "a")) s.length();
        o.orElse(s).length(); // WARNING null-dereference
        Optional.of(s); // WARNING null-argument
    }

    List<String> streams(List<@Nullable String> some, List<Item> items) {
        some.stream().filter(s -> s != null).sorted().forEach(s -> s.length());
        some.stream().filter(java.util.function.Predicate.not(Objects::isNull)).forEach(s -> s.length());
        items.stream().filter(i -> i.tag() != null).forEach(i -> i.tag().length());
        items.stream().filter(i -> i.tag() != null).map(Item::tag).forEach(String::length);
        items.stream().map(Item::tag).forEach(s -> s.length()); // WARNING null-dereference
        return some.stream().filter(Objects::nonNull).toList();
    }
}
