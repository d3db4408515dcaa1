// flags: -parameters
import java.lang.reflect.Method;

public class BridgeAnnotations extends Base {
    public static void main(String[] args) throws Exception {
        Method bridge = BridgeAnnotations.class.getDeclaredMethod("inherited", int.class, String.class);
        System.out.println(bridge.getAnnotation(Mark.class).value());
        System.out.println(bridge.getParameterAnnotations()[0].length);
        System.out.println(((Mark) bridge.getParameterAnnotations()[1][0]).value());

        Method typed = BridgeAnnotations.class.getDeclaredMethod("typed", long.class, int[].class);
        System.out.println(typed.getAnnotatedParameterTypes()[1].isAnnotationPresent(Use.class));
        System.out.println(typed.getParameters()[1].getName());
        System.out.println(new Base(1, "") {}.getClass().getDeclaredConstructors()[0].getParameters()[1].getName());
    }
}
