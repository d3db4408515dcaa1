module m {
    requires absent; // ERROR module-not-found
}
