// flags: -Xlint:serial
import java.io.*;
import java.util.*;

class Serial {
    static class NoId implements Serializable {} // WARNING serial-no-version
    abstract static class AbstractNoId extends Exception {} // WARNING serial-no-version
    Object anonymous = new Serializable() { Object o; };
    static class NotStatic implements Serializable {
        final long serialVersionUID = 1; // WARNING serial-version
    }
    static class NotLong implements Serializable {
        static final int serialVersionUID = 1; // WARNING serial-version
    }
    static class NotConstant implements Serializable {
        static final long serialVersionUID = System.nanoTime(); // WARNING serial-version
    }
    static class Fields<T, S extends Serializable> implements Serializable {
        private static final long serialVersionUID = 1;
        Object object; // WARNING serial-field-type
        List<String> list; // WARNING serial-field-type
        T t; // WARNING serial-field-type
        S s;
        Object[][] objects; // WARNING serial-field-type
        int[] ints;
        ArrayList<Object> fine;
        transient Object skipped;
        static Object shared;
    }
    static class Listed implements Serializable {
        private static final long serialVersionUID = 1;
        static final ObjectStreamField[] serialPersistentFields = {}; // WARNING serial-member
        Object object;
    }
    static class ListedWrongly implements Serializable {
        private static final long serialVersionUID = 1;
        private static final Object[] serialPersistentFields = {}; // WARNING serial-member
    }
    static class ListedNull implements Serializable {
        private static final long serialVersionUID = 1;
        private static final ObjectStreamField[] serialPersistentFields =
            null; // WARNING serial-member
    }
    abstract static class Methods implements Serializable {
        private static final long serialVersionUID = 1;
        void writeObject(ObjectOutputStream out) {} // WARNING serial-member
        private static void readObject(ObjectInputStream in) {} // WARNING serial-member
        private int readObjectNoData() { return 0; } // WARNING serial-member
        abstract Object writeReplace(); // WARNING serial-member
        static Object readResolve() { return null; } // WARNING serial-member
    }
    static class Signatures implements Serializable {
        private static final long serialVersionUID = 1;
        private void writeObject(OutputStream out) {} // WARNING serial-member
        private void readObject() {} // WARNING serial-member
        private void readObjectNoData(
            int i) {} // WARNING serial-member
        String writeReplace() { return null; } // WARNING serial-member
        Object readResolve() throws IOException { return null; } // WARNING serial-member
        public void writeExternal(ObjectOutput out) {}
    }
    static class Right implements Serializable {
        private static final long serialVersionUID = 1;
        private void writeObject(ObjectOutputStream out) throws IOException {}
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {}
        private void readObjectNoData() throws ObjectStreamException {}
        protected Object writeReplace() throws InvalidObjectException, Error { return null; }
    }
    static class Base { Base(int i) {} }
    static class Hidden { private Hidden() {} }
    class Inner {}
    static class OfBase extends Base implements Serializable {
        private static final long serialVersionUID = 1;
        OfBase() { super(0); }
    }
    static class OfHidden extends Hidden implements Serializable { // WARNING serial-superclass
        private static final long serialVersionUID = 1;
    }
    class OfInner extends Inner implements Serializable { // WARNING serial-superclass
        private static final long serialVersionUID = 1;
    }
    static class External implements Externalizable { // WARNING serial-constructor
        private static final long serialVersionUID = 1;
        private static final ObjectStreamField[] serialPersistentFields = {}; // WARNING serial-ineffective
        public void writeExternal(ObjectOutput out) {}
        public void readExternal(ObjectInput in) {}
        private void writeObject(ObjectOutputStream out) {} // WARNING serial-ineffective
        Object readResolve() { return null; }
    }
    public abstract static class AbstractExternal implements Externalizable { // WARNING serial-constructor
        private static final long serialVersionUID = 1;
        AbstractExternal(int i) {}
        Object object; // WARNING serial-field-type
    }
    enum Constants {
        A { Object readResolve() { return null; } }; // WARNING serial-ineffective
        static final long serialVersionUID = 1; // WARNING serial-ineffective
        Object object;
        private void readObject(ObjectInputStream in) {} // WARNING serial-ineffective
        Object writeReplace() { return null; } // WARNING serial-ineffective
        public void writeExternal(ObjectOutput out) {}
    }
    record Pair(Object a) implements Serializable {
        private static final ObjectStreamField[] serialPersistentFields = {}; // WARNING serial-ineffective
        static final int serialVersionUID = 1; // WARNING serial-version
        private void writeObject(ObjectOutputStream out) {} // WARNING serial-ineffective
        String readResolve() { return null; } // WARNING serial-member
        public void writeExternal(ObjectOutput out) {}
    }
    record ExternalPair() implements Externalizable {
        public void writeExternal(ObjectOutput out) {} // WARNING serial-ineffective
        public void readExternal(ObjectInput in) {} // WARNING serial-ineffective
    }
    interface Face extends Serializable {
        int serialVersionUID = 1; // WARNING serial-version
        ObjectStreamField[] serialPersistentFields = {}; // WARNING serial-ineffective
        void readObject(ObjectInputStream in); // WARNING serial-member
        private void writeObject(ObjectOutputStream out) {}
        default Object writeReplace() { return null; } // WARNING serial-ineffective
        Object readResolve();
    }
    @SuppressWarnings("serial")
    static class Quiet implements Serializable {}
}
