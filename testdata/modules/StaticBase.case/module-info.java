module m {
    requires static java.base; // ERROR base-module-modifier
}
