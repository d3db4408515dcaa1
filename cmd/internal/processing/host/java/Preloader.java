package elvisc.host;

import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.List;
import javax.annotation.processing.SupportedOptions;

/**
 * Loads classes on another core, before javac's thread needs them: in a JVM this young, that is much
 * of its work. It initialises none of a processor's, so nothing can tell.
 */
@SupportedOptions({})
final class Preloader extends Thread {
    private final ArrayDeque<Batch> batches = new ArrayDeque<>();

    private record Batch(ClassLoader loader, List<String> names) {}

    Preloader() {
        super("preload");
        setDaemon(true);
    }

    synchronized void add(ClassLoader loader, List<String> names) {
        batches.add(new Batch(loader, names));
        if (getState() == State.NEW) start();
        notifyAll();
    }

    private synchronized Batch take() throws InterruptedException {
        while (batches.isEmpty()) wait();
        return batches.remove();
    }

    @Override public void run() {
        try {
            load(take());
            // Every javac opens the JDK's image, and nearly every processor reads its own annotations.
            Files.isDirectory(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base"));
            Preloader.class.getAnnotation(SupportedOptions.class);
            ZoneId.systemDefault().getRules(); // for the dates in a jar
            while (true) load(take());
        } catch (InterruptedException | RuntimeException e) {
            // The classes load on demand, then.
        }
    }

    private static void load(Batch batch) {
        for (String name : batch.names) {
            try {
                Class.forName(name, false, batch.loader);
            } catch (ClassNotFoundException | LinkageError e) {
                // Whoever needs it will meet the same.
            }
        }
    }
}
