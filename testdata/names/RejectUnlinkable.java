// Each would compile to an IllegalAccessError.
class RejectUnlinkable implements Cloneable {
    Object copy() throws Exception {
        return Cloneable.super.clone(); // ERROR
    }

    interface Copying {
        default Object clone() { return this; }
        void run();
    }

    Copying function = () -> {}; // ERROR override-access

    void choose(Holder holder) {
        switch (holder.state) { // ERROR
            case OPEN:
        }
    }
}

class Holder {
    private enum State { OPEN }

    State state;
}
