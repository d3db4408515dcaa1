// flags: -g:none
import java.util.*;
import java.util.function.*;

public class SharedLambdas {
    public static void main(String[] args) {
        int a = 5, b = 2;
        List<IntBinaryOperator> operators = List.of(
            (x, y) -> x - y, (p, q) -> p - q, (x, y) -> y - x, (x, y) -> x - a, (x, y) -> x - b,
            (x, y) -> { int s = 0; outer: while (true) { while (true) { if (++s > x) break outer; if (s > y) break; } s += 10; } return s; },
            (x, y) -> { int s = 0; outer: while (true) { while (true) { if (++s > x) break outer; if (s > y) break outer; } } return s; },
            (x, y) -> ((IntSupplier) () -> x).getAsInt(), (x, y) -> ((IntSupplier) () -> y).getAsInt());
        for (IntBinaryOperator operator : operators) System.out.print(operator.applyAsInt(7, 3) + " ");
        System.out.println(Arrays.stream(SharedLambdas.class.getDeclaredMethods()).map(m -> m.getName()).sorted().toList());
    }
}
