package a;

public sealed interface Shape permits b.Circle {} // ERROR permits-afar
