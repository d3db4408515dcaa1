package java.util.logging;

class Beside {}
