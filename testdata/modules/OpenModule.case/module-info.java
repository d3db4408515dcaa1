open module m {
    opens p; // ERROR opens-in-open-module
}
