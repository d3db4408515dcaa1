class BinaryName {
    class Member {}
    BinaryName$Member member; // ERROR cannot-find-symbol
}
