package b;

public final class Circle implements a.Shape {}
