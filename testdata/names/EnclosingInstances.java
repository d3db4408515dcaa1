public class EnclosingInstances<T> {
    T item;
    private class Node { T value = item; }

    class Named extends EnclosingInstances<String> {
        class Deeper { int length(Node node) { return node.value.length(); } }
    }

    public static void main(String[] args) {
        class Base {
            final String name;
            Base(String name) { this.name = name; }
            class Part { String owner() { return name; } }
            class Both extends Base {
                Both() { super("both"); }
                String viaNew() { return new Part().owner(); }
                class Special extends Part {}
            }
        }
        Base.Both both = new Base("base").new Both();
        System.out.println(both.viaNew() + " " + both.new Special().owner());
    }
}
