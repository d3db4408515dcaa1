import java.io.IOException;
import java.util.List;

class Overriding {
    static class Base {
        void instance() {}
        static void shared() {}
        static int hidden() { return 0; }
        final void last() {}
        public void open() {}
        Number result() { return 0; }
        Number narrowed() { return 0; }
        void quiet() {}
        void loud() throws Exception {}
        private void own() {}
        void list(List<String> list) {}
        static void staticList(List<String> list) {}
    }

    static class Derived extends Base {
        static void instance() {} // ERROR override-static
        void shared() {} // ERROR override-static
        static long hidden() { return 0; } // ERROR override-result
        void last() {} // ERROR override-final
        protected void open() {} // ERROR override-access
        Object result() { return 0; } // ERROR override-result
        Integer narrowed() { return 0; }
        void quiet() throws IOException {} // ERROR override-throws
        void loud() throws IOException, RuntimeException {}
        static int own() { return 0; }
        void list(List<Integer> list) {} // ERROR name-clash
        static void staticList(List<Integer> list) {} // ERROR name-clash
    }

    interface Face {
        default String toString() { return ""; } // ERROR default-overrides-object
        void notify(); // ERROR override-final
        int clone();
    }

    static class Box<T> { void put(T item) {} }
    interface Sink<T> { void put(T item); }
    static abstract class Mixed extends Box<String> implements Sink<Integer> {
        public void put(Integer item) {} // ERROR name-clash
    }

    enum Kind {
        ONE;
        protected void finalize() {} // ERROR
    }
}
