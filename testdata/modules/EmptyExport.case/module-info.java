module m {
    exports nothing; // ERROR exported-package-empty
}
