package p;

public class Shy implements Runnable {
    private Shy() {}
    public void run() {}
}
