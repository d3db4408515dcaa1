import java.lang.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

public class Members {
    @Retention(RetentionPolicy.RUNTIME) @interface Wired {}

    @Data
    static class Parcel {
        private final String label;
        private boolean isFragile;
        private double weight;
        private int[][] sizes = {{1, 2}};
        @NonNull private Long code = 7L;
        @ToString.Exclude @EqualsAndHashCode.Exclude private Object owner;
        private transient int visits;
        private static int made;
    }

    @Getter @EqualsAndHashCode(callSuper = true) @ToString(callSuper = true, includeFieldNames = false)
    static class Express extends Parcel {
        private final char zone = 'z';
        Express() { super("box"); }
        @ToString.Include(rank = 1) int hours() { return 24; }
    }

    @Value(staticConstructor = "of") @With @WithBy
    static class Pair<T> {
        T first;
        short second;
    }

    @RequiredArgsConstructor(onConstructor_ = @Wired) @NoArgsConstructor(force = true)
    @Accessors(fluent = true, prefix = "m") @Getter @Setter
    static class Dial {
        final int mLimit;
        @Setter(onMethod = @__(@Wired)) long mLevel;
        @Getter(lazy = true) private final String mText = describe();
        String describe() { System.out.println("once"); return "at " + mLevel; }
    }

    @AllArgsConstructor @Getter @ToString
    enum Coin { PENNY(1); final int cents; }

    @FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE) @FieldNameConstants @RequiredArgsConstructor
    static class Row { String key; @NonFinal @FieldNameConstants.Exclude int hits; }

    @UtilityClass
    class Sums { int base = 10; int plus(int n) { return base + n; } }

    @StandardException
    static class Jam extends Exception {}

    @lombok.extern.java.Log
    static class Gate { static final String NAME = log.getName(); }

    record Tag(@NonNull String text) {}

    public static void main(String[] args) throws Exception {
        Parcel a = new Parcel("box"), b = new Parcel("box");
        a.setFragile(true);
        b.setFragile(true);
        b.setOwner("me");
        b.setVisits(2);
        System.out.println(a + " " + a.equals(b) + " " + a.hashCode() + " " + new Parcel("box").equals(new Express()));
        System.out.println(new Express() + " " + new Express().hashCode());
        Pair<String> pair = Pair.of("x", (short) 1);
        System.out.println(pair.withFirst("y").withSecondBy(n -> n + 1) + " " + (pair.withFirst("x") == pair));
        Dial dial = new Dial(3).level(9);
        System.out.println(dial.text() + dial.level(1).text() + new Dial().limit());
        System.out.println(Dial.class.getConstructor(int.class).isAnnotationPresent(Wired.class) + " " + Dial.class.getMethod("level", long.class).isAnnotationPresent(Wired.class));
        System.out.println(Coin.PENNY + " " + Row.Fields.key + new Row("k").hits + " " + Sums.plus(1) + " " + new Jam(new Error("stuck")).getMessage() + " " + Gate.NAME);
        for (Runnable refused : List.<Runnable>of(() -> a.setCode(null), () -> new Tag(null))) {
            try {
                refused.run();
            } catch (NullPointerException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
