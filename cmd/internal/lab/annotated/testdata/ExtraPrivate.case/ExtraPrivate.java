import lombok.*;

public class ExtraPrivate {
    @AllArgsConstructor @Data static class Before { int size; }
    @Data @AllArgsConstructor static class After { int size; }
    @Data @AllArgsConstructor static class Written { int size; Written(String text) {} }
    @AllArgsConstructor @Value static class Fixed { int size; }
    @Value @Builder static class Built { int size; }

    public static void main(String[] args) {
        @Data @AllArgsConstructor class Local { int size; }
        @Data @RequiredArgsConstructor class Asked { int size; }
        for (Class<?> c : new Class<?>[] {Before.class, After.class, Written.class, Fixed.class, Built.class, Local.class, Asked.class}) {
            System.out.println(c.getSimpleName() + " " + java.util.Arrays.stream(c.getDeclaredConstructors()).anyMatch(k -> k.getParameterCount() == 0));
        }
    }
}
