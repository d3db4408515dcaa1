package other; // ERROR not-in-module

class A {}
