import java.util.concurrent.Callable;

class ReferenceThrows {
    static Object risky() throws Exception { return null; }

    Callable<Object> allowed = ReferenceThrows::risky;
    Runnable forbidden = ReferenceThrows::risky; // ERROR reference-throws
}
