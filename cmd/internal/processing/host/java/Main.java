package elvisc.host;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Runs the tasks that elvisc sends, until elvisc closes the standard input or dies.
 * The arguments are the key of the frames, and the temporary folder.
 */
public final class Main extends Thread {
    /** How long the shutdown hooks of processors may take, in milliseconds. */
    private static final int GRACE = 10_000;
    /** How long the JVM gets to end by itself, which a processor's thread can prevent. That is quicker than System.exit, which sets up logging. */
    private static final int UNFORCED = 50;

    private final Wire wire;
    private final File scratch;
    private volatile boolean busy = true;

    private Main(Wire wire, File scratch) {
        super("elvisc");
        this.wire = wire;
        this.scratch = scratch;
        setDaemon(true);
    }

    public static void main(String[] args) {
        Wire wire = new Wire(args[0]);
        Main watcher = new Main(wire, new File(args[1]));
        System.setIn(InputStream.nullInputStream());
        watcher.start();
        Preloader preloader = new Preloader();
        preloader.add(ClassLoader.getSystemClassLoader(), Arrays.asList(wire.receive()));
        Runtime.getRuntime().addShutdownHook(new Thread() {
            /** An interrupt from the terminal ends elvisc and the JVM at once. */
            @Override public void run() {
                if (watcher.busy) delete(watcher.scratch);
            }
        });
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        do {
            Task task = new Task(wire, compiler, preloader);
            task.receive();
            watcher.busy = true;
            String[] end = task.run();
            System.out.flush();
            System.err.flush();
            watcher.busy = false;
            wire.send((Object[]) end);
        } while (wire.hasMore());
    }

    /** Ends the JVM once elvisc is done with it, whatever a processor is doing. */
    @Override public void run() {
        wire.pump();
        if (busy) {
            for (Object child : ProcessHandle.current().descendants().toArray()) ((ProcessHandle) child).destroyForcibly();
            delete(scratch);
            Runtime.getRuntime().halt(1);
        }
        new Thread() { // before its class is deleted
            @Override public void run() {
                pause(GRACE);
                Runtime.getRuntime().halt(1);
            }
        }.start();
        delete(scratch);
        wire.finish();
        pause(UNFORCED);
        System.exit(0);
    }

    private static void pause(int milliseconds) {
        try {
            sleep(milliseconds);
        } catch (InterruptedException e) {
            // Then the JVM ends a little sooner.
        }
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) delete(child);
        }
        file.delete();
    }
}
