import java.util.List;

class InheritedConflicts {
    interface Counts { int get(); }
    interface Names { String get(); }
    interface Both extends Counts, Names {} // ERROR incompatible-supertypes
    <T extends Counts & Names> void bound() {} // ERROR incompatible-supertypes

    interface Strings { void take(List<String> list); }
    interface Numbers { void take(List<Number> list); }
    interface Clash extends Strings, Numbers {} // ERROR name-clash
    interface Settled extends Strings, Numbers { void take(List list); }

    interface Left { default void go() {} }
    interface Right { default void go() {} }
    interface Bare { void go(); }
    interface Further extends Left { default void go() {} }
    class Torn implements Left, Right {} // ERROR conflicting-defaults
    interface Half extends Left, Bare {} // ERROR conflicting-defaults
    class Specific implements Left, Further {}
    abstract class Decides { public abstract void go(); }
    abstract class Decided extends Decides implements Left, Right {}

    class Pair<T> { void set(T t) {} void set(String s) {} }
    class Collapsed extends Pair<String> {} // ERROR inherited-twice

    class Shy { void go() {} }
    class Exposed extends Shy implements Bare {} // ERROR override-access
    class Throwing { public void go() throws Exception {} }
    class Promising extends Throwing implements Bare {} // ERROR override-throws
}
