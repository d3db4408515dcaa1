public class Base extends Derived {} // ERROR cyclic-inheritance
