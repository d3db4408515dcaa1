package a.b; // ERROR package-clashes-with-class

class C {}
