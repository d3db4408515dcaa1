import java.lang.invoke.*;

/** JLS 15.13.2: a reference to a signature-polymorphic method takes the function's type. */
public class PolymorphicReference {
    interface Task { Object run() throws Throwable; }

    public static void main(String[] args) throws Throwable {
        Task task = MethodHandles.constant(Object.class, "no parameters")::invokeExact;
        System.out.println(task.run());
    }
}
