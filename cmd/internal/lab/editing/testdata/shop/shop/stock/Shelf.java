package shop.stock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class Shelf<T extends Named> {
    protected final Map<String, Deque<T>> piles = new TreeMap<>();
    private int count;

    public void put(T thing) {
        piles.computeIfAbsent(thing.name(), key -> new ArrayDeque<>()).addLast(thing);
        this.count++;
    }

    /** @param wanted at most so many */
    public List<T> take(String name, int wanted) {
        List<T> taken = new ArrayList<>();
        search:
        for (Map.Entry<String, Deque<T>> entry : piles.entrySet()) {
            while (entry.getKey().startsWith(name) && !entry.getValue().isEmpty()) {
                if (taken.size() == wanted) {
                    break search;
                }
                taken.add(entry.getValue().removeFirst());
            }
        }
        count -= taken.size();
        return taken;
    }

    public String first(String name) {
        return piles.get(name)?.peekFirst()?.label();
    }
}
