import java.lang.annotation.*;

class Elements {
    @interface Forms {
        int parameter(int i); // ERROR annotation-form
        int thrower() throws Exception; // ERROR annotation-form
        <T> int generic(); // ERROR annotation-form
        Object object(); // ERROR element-type
        int[][] matrix(); // ERROR element-type
        int hashCode(); // ERROR element-overrides
        Class<? extends Number>[] classes();
    }

    @interface Itself {
        Itself[] again(); // ERROR cyclic-element
    }

    @Target({ElementType.FIELD, ElementType.FIELD}) // ERROR repeated-target
    @interface Twice {}
}
