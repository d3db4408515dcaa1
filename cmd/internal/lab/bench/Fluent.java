package fluent;

import java.io.File;
import java.math.*;
import java.net.URI;
import java.nio.file.Path;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** Declarations in the manner of an assertion library and a reactive one. They are compiled, and never run. */
public interface Fluent {
    interface Check<T> {
        Check<T> is(Object expected);
        Check<T> holds(Predicate<? super T> test);
        Check<T> then(Consumer<? super T> more);
        <R> Check<R> part(Function<? super T, ? extends R> part);
    }

    interface Source<T> {}

    record Pair<A, B>(A first, B second) {}

    abstract class Flow<T> implements Source<T> {
        public static native <T> Flow<T> of(T one);
        @SafeVarargs public static native <T> Flow<T> of(T... many);
        public static native <T> Flow<T> from(Iterable<? extends T> items);
        public static native <T> Flow<T> defer(Supplier<? extends Source<T>> source);
        public static native <T> Flow<T> failing(Throwable cause);
        public static native <A, B> Flow<Pair<A, B>> zip(Source<? extends A> a, Source<? extends B> b);
        public static native <A, B, R> Flow<R> zip(Source<? extends A> a, Source<? extends B> b, BiFunction<? super A, ? super B, ? extends R> join);
        public abstract <R> Flow<R> map(Function<? super T, ? extends R> f);
        public abstract <R> Flow<R> flatMap(Function<? super T, ? extends Source<? extends R>> f);
        public abstract <A> Flow<A> fold(A first, BiFunction<A, ? super T, A> f);
        public abstract <R, A> Flow<R> collect(Collector<? super T, A, ? extends R> collector);
        public abstract Flow<T> filter(Predicate<? super T> test);
        public abstract Flow<T> recover(Function<? super Throwable, ? extends Source<? extends T>> f);
        public abstract Flow<List<T>> buffer(int size);
        public abstract <P> P as(Function<? super Flow<T>, P> f);
        public abstract <V> V get(Key<V> key);
        public abstract T last();
    }

    final class Key<V> {
        public static final Key<Integer> SIZE = new Key<>();
        public static final Key<Boolean> DONE = new Key<>();
    }

    final class Checks {
        public static native Check<Boolean> that(boolean actual);
        public static native Check<Byte> that(byte actual);
        public static native Check<Short> that(short actual);
        public static native Check<Character> that(char actual);
        public static native Check<Integer> that(int actual);
        public static native Check<Long> that(long actual);
        public static native Check<Float> that(float actual);
        public static native Check<Double> that(double actual);
        public static native Check<boolean[]> that(boolean[] actual);
        public static native Check<byte[]> that(byte[] actual);
        public static native Check<short[]> that(short[] actual);
        public static native Check<char[]> that(char[] actual);
        public static native Check<int[]> that(int[] actual);
        public static native Check<long[]> that(long[] actual);
        public static native Check<float[]> that(float[] actual);
        public static native Check<double[]> that(double[] actual);
        public static native Check<Boolean> that(Boolean actual);
        public static native Check<Byte> that(Byte actual);
        public static native Check<Short> that(Short actual);
        public static native Check<Character> that(Character actual);
        public static native Check<Integer> that(Integer actual);
        public static native Check<Long> that(Long actual);
        public static native Check<Float> that(Float actual);
        public static native Check<Double> that(Double actual);
        public static native Check<String> that(String actual);
        public static native Check<CharSequence> that(CharSequence actual);
        public static native Check<StringBuilder> that(StringBuilder actual);
        public static native Check<Throwable> that(Throwable actual);
        public static native Check<Duration> that(Duration actual);
        public static native Check<Instant> that(Instant actual);
        public static native Check<LocalDate> that(LocalDate actual);
        public static native Check<BigDecimal> that(BigDecimal actual);
        public static native Check<BigInteger> that(BigInteger actual);
        public static native Check<Path> that(Path actual);
        public static native Check<File> that(File actual);
        public static native Check<URI> that(URI actual);
        public static native Check<OptionalInt> that(OptionalInt actual);
        public static native Check<OptionalLong> that(OptionalLong actual);
        public static native Check<OptionalDouble> that(OptionalDouble actual);
        public static native Check<IntStream> that(IntStream actual);
        public static native Check<LongStream> that(LongStream actual);
        public static native Check<AtomicInteger> that(AtomicInteger actual);
        public static native Check<AtomicLong> that(AtomicLong actual);
        public static native Check<AtomicBoolean> that(AtomicBoolean actual);
        public static native <T> Check<T> that(T actual);
        public static native <T extends Comparable<? super T>> Check<T> that(T actual);
        public static native <T> Check<T[]> that(T[] actual);
        public static native <T> Check<List<T>> that(List<? extends T> actual);
        public static native <T> Check<Iterable<T>> that(Iterable<? extends T> actual);
        public static native <T> Check<Iterator<T>> that(Iterator<? extends T> actual);
        public static native <T> Check<Optional<T>> that(Optional<T> actual);
        public static native <T> Check<Stream<T>> that(Stream<? extends T> actual);
        public static native <T> Check<Future<T>> that(Future<T> actual);
        public static native <T> Check<CompletableFuture<T>> that(CompletableFuture<T> actual);
        public static native <T> Check<AtomicReference<T>> that(AtomicReference<T> actual);
        public static native <T> Check<Predicate<T>> that(Predicate<T> actual);
        public static native <K, V> Check<Map<K, V>> that(Map<K, V> actual);
    }
}
