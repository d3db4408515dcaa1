import java.util.Set; // ERROR already-defined

class Set {}
