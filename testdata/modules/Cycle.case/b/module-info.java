module b {
    requires a; // ERROR cyclic-modules
}
