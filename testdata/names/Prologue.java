// flags: --release 17
class Prologue {
    Prologue(int size) {
        size++;
        super(); // ERROR feature-needs-release
    }
}
