// Enough overloads to be looked up through an index.
class ManyOverloads {
    interface Visitor<T> {
        void visit(boolean a, boolean b, T t); void visit(boolean a, byte b, T t); void visit(boolean a, short b, T t);
        void visit(boolean a, char b, T t); void visit(boolean a, int b, T t);
        void visit(byte a, boolean b, T t); void visit(byte a, byte b, T t); void visit(byte a, short b, T t);
        void visit(byte a, char b, T t); void visit(byte a, int b, T t);
        void visit(short a, boolean b, T t); void visit(short a, byte b, T t); void visit(short a, short b, T t);
        void visit(short a, char b, T t); void visit(short a, int b, T t);
        void visit(char a, boolean b, T t); void visit(char a, byte b, T t); void visit(char a, short b, T t);
        void visit(char a, char b, T t); void visit(char a, int b, T t);
        void visit(int a, boolean b, T t); void visit(int a, byte b, T t); void visit(int a, short b, T t);
        void visit(int a, char b, T t); void visit(int a, int b, T t);
        default void visit(T a, int b) {}
        default void visit(long a, long b, T t) {}
        void visit(int a, int b, T again); // ERROR duplicate-method
    }

    interface Strings extends Visitor<String> {
        @Override void visit(char a, byte b, String t);
        @Override void visit(String a, int b);
        int visit(long a, long b, String t); // ERROR override-result
        void visit(int a, short b, Object t); // ERROR name-clash
    }
}
