// flags: -Xlint:nullness -sourcepath ${case}/Annotations.case
import java.util.*;
import java.util.function.*;
import org.jspecify.annotations.*;

@NullMarked
abstract class Generics {
    static class Box<T extends @Nullable Object> {
        T content;
        Box(T content) { this.content = content; }
        T get() { return content; }
        void set(T content) { this.content = content; }
        @NonNull T sure() { return content; } // WARNING null-returned
        T none() { return null; } // WARNING null-returned
        int hash() { return content.hashCode(); } // WARNING null-dereference
        int checkedHash() { return content == null ? 0 : content.hashCode(); }
        <R extends @Nullable Object> Box<R> map(Function<? super T, ? extends R> f) { return new Box<>(f.apply(content)); }
    }
    static class Loose extends Box<@Nullable String> { Loose() { super(null); } }
    static class Strict extends Box<String> { Strict() { super(null); } } // WARNING null-argument
    interface Full<T> {}

    abstract <T extends @Nullable Object> T same(T t);
    abstract <T> T solid(T t);
    abstract <T extends @Nullable Object> Box<T> boxed(T t);
    abstract void loose(Box<@Nullable String> b);

    void substitution(Box<String> sure, Box<@Nullable String> maybe, Loose loose) {
        sure.get().length();
        maybe.set(null);
        maybe.sure().length();
        sure.set(null); // WARNING null-argument
        maybe.get().length(); // WARNING null-dereference
        loose.content.length(); // WARNING null-dereference
    }

    void subtyping(Box<String> sure, Box<@Nullable String> maybe, String[] all, @Nullable String[] some) {
        Box<? extends @Nullable String> out = sure;
        Box<? super String> in = maybe;
        Box<?> any = maybe;
        @Nullable String[] wider = all;
        in.set("");
        loose(sure); // WARNING nullness-mismatch
        Box<? extends String> narrow = maybe; // WARNING nullness-mismatch
        Box<? super @Nullable String> wide = sure; // WARNING nullness-mismatch
        String[] narrower = some; // WARNING nullness-mismatch
        out.get().length(); // WARNING null-dereference
        any.get().hashCode(); // WARNING null-dereference
        in.set(null); // WARNING null-argument
        some[0].length(); // WARNING null-dereference
    }

    void bounds(Full<String> fine, Full<@Nullable String> wrong) { // WARNING nullness-bound
        this.<@Nullable String>same(null);
        this.<@Nullable String>solid(""); // WARNING nullness-bound
    }

    void inference(@Nullable String s, Box<String> sure) {
        same("").length();
        loose(boxed(""));
        loose(same(boxed("")));
        loose(new Box<>(s));
        sure.map(t -> t.trim()).get().length();
        same(s).length(); // WARNING null-dereference
        solid(s); // WARNING null-argument
        Box<String> b = boxed(s); // WARNING null-argument
        var inferred = new Box<>(s);
        inferred.get().length(); // WARNING null-dereference
        sure.map(t -> s).map(t -> t.length()); // WARNING null-dereference
        sure.map(t -> s).map(String::length); // WARNING null-dereference
    }

    void functions(Function<@Nullable String, String> generous, Function<String, @Nullable String> picky) {
        picky = generous;
        generous = picky; // WARNING nullness-mismatch
    }

    void library(List<@Nullable String> some, List<String> all) {
        all.add(null); // the JDK does not say
        all.get(0).length();
        some.get(0).length(); // WARNING null-dereference
        for (var s : some) s.length(); // WARNING null-dereference
    }
}
