// flags: --null-ops=all
import java.util.*;

class Operators {
    Operators next;
    String name;
    String[] words;
    Boolean ready;
    static void take(int n) {}

    int chains(Operators o, Map<String, Integer> map, Object any) {
        String a = o?.next.name; // WARNING null-chain
        a = (o?.name).trim(); // WARNING null-chain
        a = o?.words[0]; // WARNING null-chain
        a = (any as? String).trim(); // WARNING null-chain
        int n = map?.get(a); // WARNING null-chain
        n = 1 + map?.get(a); // WARNING null-chain
        take(map?.get(a)); // WARNING null-chain
        if (o?.ready) n++; // WARNING null-chain
        for (String word : o?.words) n++; // WARNING null-chain
        switch (o?.name) { default: } // WARNING null-chain
        a = o?.next?.name + o?.name;
        a = (o?.name ?: "").trim() + o?.name!!.trim();
        n = map?.get(a) ?: o?.name?.length() ?: 0;
        return map?.get(a); // WARNING null-chain
    }

    void redundant(String s) {
        s = this?.name; // WARNING null-redundant
        s = new Operators()?.name; // WARNING null-redundant
        s = "literal" ?: s; // WARNING null-redundant
        s = (s + 1)!!; // WARNING null-redundant
        s = null ?: s;
    }

    void types(Integer i, Long l, Character c, int n, boolean flag) {
        Object o = c ?: n; // WARNING elvis-promotes
        o = i ?: 1.0; // WARNING elvis-promotes
        o = l ?: i; // WARNING elvis-unboxes
        o = l ?: n;
        o = c ?: 0;
        o = i ?: i;
        o = flag ? c : n;
    }

    @SuppressWarnings({"null-chain", "null-redundant", "elvis-types"})
    double quiet(Integer i) {
        return this?.name.length() + (i ?: 1.0);
    }
}
