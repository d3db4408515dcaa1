// Each would compile to an IllegalAccessError.
class RejectUnlinkable implements Cloneable {
    Object copy() throws Exception {
        return Cloneable.super.clone(); // ERROR
    }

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
