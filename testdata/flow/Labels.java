// jdk: 25
class Labels {
    record Box(Object o) {}
    enum Coin { HEADS, TAILS }

    void all(Object o, Integer i, String s, Coin c, int n) {
        switch (n) { case 'a': case 97: } // ERROR duplicate-case
        switch (s) { case "ab", "a" + "b": } // ERROR duplicate-case
        switch (c) { case HEADS: case Coin.HEADS: } // ERROR duplicate-case
        switch (i) { case null: case null: default: } // ERROR duplicate-case
        switch (n) { default: default: } // ERROR duplicate-default
        switch (o) { case Object x: break; case Object y: break; } // ERROR duplicate-unconditional
        switch (o) { case Object x: break; default: break; } // ERROR unconditional-and-default
        switch (o) { default: break; case Object x: break; } // ERROR unconditional-and-default
        switch (o) { case String x when false: break; default: } // ERROR guard-always-false
        switch (i) { case 1, null: break; default: } // ERROR label-combination
        switch (i) { case null, 1: break; default: } // ERROR label-combination
        switch (i) { case 1, Integer j: break; } // ERROR label-combination
        switch (i) { case Integer _, null: break; } // ERROR label-combination
        switch (o) { case Integer _, String _: break; case null, default: }
        switch (o) { case Integer a, String b: break; default: } // ERROR falls-out-of-pattern
        switch (o) { case Integer a: n++; case String b: break; default: } // ERROR falls-into-pattern
        switch (o) { case Integer a: n++; case String _: break; default: }
        switch (o) { case String b: default: break; } // ERROR falls-out-of-pattern
        switch (i) { default: case 1: }
        switch (i) { default: case null: } // ERROR label-dominated
        switch (i) { case null, default: case 1: } // ERROR label-dominated
        switch (o) { default: break; case String x: break; } // ERROR label-dominated
        switch (i) { case Integer j: break; case 1: } // ERROR label-dominated
        switch (i) { case Integer j when j > 0: break; case 1: default: }
        switch (o) { case Number _, Integer _ when n > 0 -> {} default -> {} } // ERROR label-dominated
        switch (o) { case Long _ when o instanceof Long x: default: break; } // ERROR falls-out-of-pattern
        switch (o) { case Number x -> {} case Integer x -> {} default -> {} } // ERROR label-dominated
        switch (o) { case Box(Number x) -> {} case Box(Integer x) -> {} default -> {} } // ERROR label-dominated
        switch (o) { case Box b -> {} case Box(Integer x) -> {} default -> {} } // ERROR label-dominated
        switch (o) { case Box(Object x) -> {} case Box b -> {} default -> {} }
    }
}
