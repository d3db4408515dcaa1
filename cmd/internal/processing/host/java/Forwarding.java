package elvisc.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** Forwards the methods of a standard file manager too, since javac and some plugins ask whether they have one. */
abstract class Forwarding extends ForwardingJavaFileManager<StandardJavaFileManager> implements StandardJavaFileManager {
    Forwarding(StandardJavaFileManager standard) {
        super(standard);
    }

    /** Returns the standard file manager's own object for a file. */
    abstract FileObject plain(FileObject file);

    @Override public Iterable<? extends JavaFileObject> getJavaFileObjectsFromFiles(Iterable<? extends File> files) {
        return fileManager.getJavaFileObjectsFromFiles(files);
    }

    @Override public Iterable<? extends JavaFileObject> getJavaFileObjectsFromStrings(Iterable<String> names) {
        return fileManager.getJavaFileObjectsFromStrings(names);
    }

    @Override public Iterable<? extends JavaFileObject> getJavaFileObjects(File... files) {
        return fileManager.getJavaFileObjects(files);
    }

    @Override public Iterable<? extends JavaFileObject> getJavaFileObjects(String... names) {
        return fileManager.getJavaFileObjects(names);
    }

    @Override public void setLocation(Location location, Iterable<? extends File> files) throws IOException {
        fileManager.setLocation(location, files);
    }

    @Override public void setLocationFromPaths(Location location, Collection<? extends Path> paths) throws IOException {
        fileManager.setLocationFromPaths(location, paths);
    }

    @Override public void setLocationForModule(Location location, String module, Collection<? extends Path> paths) throws IOException {
        fileManager.setLocationForModule(location, module, paths);
    }

    @Override public Iterable<? extends File> getLocation(Location location) {
        return fileManager.getLocation(location);
    }

    @Override public Iterable<? extends Path> getLocationAsPaths(Location location) {
        return fileManager.getLocationAsPaths(location);
    }

    @Override public Path asPath(FileObject file) {
        return fileManager.asPath(plain(file));
    }

    @Override public boolean isSameFile(FileObject a, FileObject b) {
        return fileManager.isSameFile(plain(a), plain(b));
    }

    @Override public boolean contains(Location location, FileObject file) throws IOException {
        return fileManager.contains(location, plain(file));
    }

    @Override public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
        return fileManager.getLocationForModule(location, (JavaFileObject) plain(file));
    }
}
