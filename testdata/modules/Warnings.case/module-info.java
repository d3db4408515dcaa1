module m {
    exports p to absent; // WARNING target-module-not-found
    opens nothing; // WARNING opened-package-empty
}
