module c { // ERROR split-package
    requires a;
    requires b;
}
