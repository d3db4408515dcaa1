// flags: -Xlint:try
import java.io.*;

class Resources {
    static class Slow implements AutoCloseable { // WARNING close-interrupted
        public void close() throws InterruptedException {}
    }
    static class Slower extends Slow {} // WARNING close-interrupted
    interface Vague extends AutoCloseable {} // WARNING close-interrupted
    interface Quiet extends AutoCloseable {
        void close();
    }

    void use(Reader outer) throws Exception {
        try (Reader unused = outer) { // WARNING resource-unused
        }
        try (Reader first = outer;
             Reader second = new BufferedReader(first)) {
            second.close(); // WARNING resource-closed
        }
        try (Reader captured = outer) {
            Runnable r = () -> captured.toString();
        }
        try (outer) {
            outer.close();
        }
        try (Slow slow = new Slow()) { // WARNING close-interrupted
            slow.toString();
        }
        try (AutoCloseable any = outer) {
            any.toString();
        }
    }
}
