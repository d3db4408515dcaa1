package lib;

import java.io.IOException;
import java.io.Serializable;
import java.lang.annotation.*;
import java.util.List;

public class Box<T extends Comparable<T> & Serializable> {
    public static final char LETTER = 'x';
    public static final boolean YES = true;
    public static final float HALF = 0.5f;
    public static final long LEAST = Long.MIN_VALUE;
    public static final String TEXT = "nul\0\uD83D\uDE00";

    public class Inner<U> {
        public final U second;

        public Inner(U second, List<? super T> unused) {
            this.second = second;
        }

        public T first() {
            return value;
        }
    }

    public sealed interface Shape permits Dot, Line {}

    public record Dot(int x, List<String> names) implements Shape {}

    public enum Line implements Shape { THIN, THICK {} }

    @Repeatable(Tags.class)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Tag {
        String value() default "plain";
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Tags {
        Tag[] value();
    }

    private final T value;

    public Box(T value) {
        this.value = value;
    }

    public Inner<int[]> inner() {
        return new Inner<>(new int[] {7}, null);
    }

    @SafeVarargs
    public static <A extends List<B>, B, X extends Exception> B last(A... lists) throws X, IOException {
        return lists[lists.length - 1].get(0);
    }
}
