// Nothing is said of what the unknown supertype might declare.
class UnknownSupertype extends Nowhere implements Runnable { // ERROR cannot-find-symbol
    @Override void inherited() {}
}
