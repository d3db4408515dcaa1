// Forms that the JLS does not have, but javac accepts.
public class AsJavacDeclares {
    static class Tree {
        class Node { String kind() { return "node"; } }
    }

    static class Grove<T extends Tree> {
        class Leaf extends T.Node {
            Leaf(Tree tree) { tree.super(); }
        }
    }

    void local() {
        final static class Lone {}
        System.out.println(java.lang.reflect.Modifier.isStatic(Lone.class.getModifiers()));
    }

    public static void main(String[] args) {
        System.out.println(new Grove<Tree>().new Leaf(new Tree()).kind());
        new AsJavacDeclares().local();
    }
}
