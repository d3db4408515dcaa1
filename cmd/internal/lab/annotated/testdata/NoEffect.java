import lombok.*;

@Builder
class NoEffect {
    int start = 1; // WARNING lombok-no-effect

    @Setter
    final int end; // WARNING lombok-no-effect

    @Getter // WARNING lombok-no-effect
    boolean open;

    boolean getOpen() { return open; }

    @Data // WARNING lombok-no-effect
    static class Child extends Thread {}

    void count(@NonNull int n) {} // WARNING lombok-no-effect
}
