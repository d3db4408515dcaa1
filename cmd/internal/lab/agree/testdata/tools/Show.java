package tools;

/** Asks Describer for all that it can learn of an element. */
@java.lang.annotation.Inherited
public @interface Show {}
