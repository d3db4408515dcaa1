package other; // ERROR not-on-source-path

class A {}
