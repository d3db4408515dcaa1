import lombok.*;

// An annotation of the file hides Lombok's, and so has no effect.
class Names {
    @interface Getter {}

    @Getter @Setter int size;

    int use() {
        setSize(1);
        return getSize(); // ERROR
    }
}
