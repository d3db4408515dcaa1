// jdk: 21
// The serialized form of a lambda names its method, so that name has to be javac's.
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.List;

public class SerialNames {
    interface Task extends Runnable, Serializable {}

    static String name(Task task) {
        try {
            var replace = task.getClass().getDeclaredMethod("writeReplace");
            replace.setAccessible(true);
            return ((SerializedLambda) replace.invoke(task)).getImplMethodName();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static final String FIELD = name(() -> {});

    public static void main(String[] args) {
        String local = name(() -> args.clone());
        System.out.println(FIELD + " " + local + " " + name(() -> {}));
        for (String s : List.of(name(() -> {}))) System.out.println(s);
        for (String s : new String[] {name(() -> {})}) System.out.println(s);
        if (name(() -> {}) instanceof String s) System.out.println(s);
        switch (name(() -> {})) { case String s -> System.out.println(s); }
        Runnable around = () -> System.out.println(name(() -> {}));
        around.run();
    }
}
