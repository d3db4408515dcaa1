import java.lang.reflect.Method;

public class BridgeAnnotations extends Base {
    public static void main(String[] args) throws Exception {
        Method bridge = BridgeAnnotations.class.getDeclaredMethod("inherited", int.class, String.class);
        System.out.println(bridge.getAnnotation(Mark.class).value());
        System.out.println(bridge.getParameterAnnotations()[0].length);
        System.out.println(((Mark) bridge.getParameterAnnotations()[1][0]).value());
    }
}
