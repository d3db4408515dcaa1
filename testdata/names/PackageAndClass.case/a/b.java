package a;

class b {}
