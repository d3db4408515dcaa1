class Duplicates<T, T> { // ERROR already-defined
    int field;
    long field; // ERROR already-defined
    class Member {}
    interface Member {} // ERROR already-defined
    class Duplicates {} // ERROR already-defined
}

class Twin {}
class Twin {} // ERROR duplicate-class
public class Elsewhere {} // ERROR public-class-file-name
