package tools;

/** Asks Maker for the class with a name. */
public @interface Make {
    String name();

    String text();
}
