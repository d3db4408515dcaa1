package elvisc.host;

import java.io.FilterOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.tools.FileObject;
import javax.tools.ForwardingFileObject;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * javac's own file manager, with three changes: the text of every source comes from elvisc,
 * the named files that are no roots can be found by their classes, and what is generated is reported.
 */
final class Sources extends Forwarding {
    private final Wire wire;
    private final List<Named> named;
    private final boolean writes;
    /**
     * The files of each package that has one to be read on demand. Its roots are among them, since
     * a package has its members in the order of its listing, and that must be the command line's.
     */
    private final Map<String, List<Named>> byPackage = new HashMap<>();
    /** The module that each module's location was asked for by. */
    private final Map<Location, String> modules = new HashMap<>();
    private final Map<Location, ClassLoader> loaders = new HashMap<>();

    /** Unless it writes, the files are there from an earlier task, and what is written again is dropped. */
    Sources(StandardJavaFileManager standard, Wire wire, List<Named> named, boolean writes) {
        super(standard);
        this.wire = wire;
        this.named = named;
        this.writes = writes;
        for (Named file : named) {
            if (!file.isRoot) byPackage.putIfAbsent(file.packageName, new ArrayList<>());
        }
        for (Named file : named) {
            if (byPackage.containsKey(file.packageName)) byPackage.get(file.packageName).add(file);
        }
    }

    List<JavaFileObject> roots() {
        List<JavaFileObject> roots = new ArrayList<>();
        for (Named file : named) {
            if (file.isRoot) roots.add(open(file, null));
        }
        return roots;
    }

    private Source open(Named file, String className) {
        return new Source(fileManager.getJavaFileObjects(file.path).iterator().next(), file, className);
    }

    /** Returns the loader of the processors, unless they are modules. */
    ClassLoader processorLoader() {
        return getClassLoader(hasLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH) ? StandardLocation.ANNOTATION_PROCESSOR_PATH : StandardLocation.CLASS_PATH);
    }

    /** Gives javac the loader whose classes are being preloaded. */
    @Override public ClassLoader getClassLoader(Location location) {
        if (!loaders.containsKey(location)) loaders.put(location, super.getClassLoader(location));
        return loaders.get(location);
    }

    @Override public Iterable<JavaFileObject> list(Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
        Iterable<JavaFileObject> listed = super.list(location, packageName, kinds, recurse);
        if (!kinds.contains(Kind.SOURCE)) return listed;
        Map<String, Named> missing = new LinkedHashMap<>();
        for (Named file : byPackage.getOrDefault(packageName, List.of())) {
            if (location != homeOf(file.module)) continue;
            for (String className : file.classes) missing.put(className, file);
        }
        List<JavaFileObject> files = new ArrayList<>();
        for (JavaFileObject file : listed) {
            if (file.getKind() != Kind.SOURCE) {
                files.add(file);
                continue;
            }
            String className = missing.isEmpty() ? null : fileManager.inferBinaryName(location, file);
            Named given = missing.remove(className);
            files.add(given == null ? new Source(file) : open(given, className));
        }
        for (String className : missing.keySet()) files.add(open(missing.get(className), className));
        return files;
    }

    /** Returns the first place in which javac looks for the sources of a module. */
    private Location homeOf(String module) throws IOException {
        if (module.isEmpty()) return hasLocation(StandardLocation.SOURCE_PATH) ? StandardLocation.SOURCE_PATH : StandardLocation.CLASS_PATH;
        for (Location modular : List.of(StandardLocation.PATCH_MODULE_PATH, StandardLocation.MODULE_SOURCE_PATH)) {
            Location home = hasLocation(modular) ? fileManager.getLocationForModule(modular, module) : null;
            if (home != null) return home;
        }
        return StandardLocation.SOURCE_PATH;
    }

    @Override public JavaFileObject getJavaFileForInput(Location location, String className, Kind kind) throws IOException {
        JavaFileObject file = super.getJavaFileForInput(location, className, kind);
        return file != null && kind == Kind.SOURCE ? new Source(file) : file;
    }

    @Override public JavaFileObject getJavaFileForOutput(Location location, String className, Kind kind, FileObject sibling) throws IOException {
        String module = modules.getOrDefault(location, "");
        for (Named file : byPackage.getOrDefault(className.substring(0, Math.max(0, className.lastIndexOf('.'))), List.of())) {
            if (!file.isRoot && file.classes.contains(className) && (module.isEmpty() || module.equals(file.module))) {
                throw new FilerException(wire.ask("declared", className, file.path)); // as javac's Filer does for a root
            }
        }
        return new Generated(super.getJavaFileForOutput(location, className, kind, plain(sibling)), className, module);
    }

    @Override public FileObject getFileForOutput(Location location, String packageName, String name, FileObject sibling) throws IOException {
        FileObject file = super.getFileForOutput(location, packageName, name, plain(sibling));
        return writes ? file : new Unwritten(file);
    }

    @Override public Location getLocationForModule(Location location, String module) throws IOException {
        Location found = super.getLocationForModule(location, module);
        if (found != null) modules.put(found, module);
        return found;
    }

    @Override public String inferBinaryName(Location location, JavaFileObject file) {
        if (file instanceof Source source && source.isOnDemand()) return source.listedAs;
        return super.inferBinaryName(location, (JavaFileObject) plain(file));
    }

    @Override FileObject plain(FileObject file) {
        if (file instanceof Source source) return source.plain();
        return file instanceof Unwritten unwritten ? unwritten.plain() : file;
    }

    /** A source whose text comes from elvisc. */
    private class Source extends ForwardingJavaFileObject<JavaFileObject> {
        final Named named; // null if it was found on a path, or generated
        final String listedAs; // the class for which a named file was added to a listing, or null
        private String text;

        Source(JavaFileObject file) {
            this(file, null, null);
        }

        Source(JavaFileObject file, Named named, String listedAs) {
            super(file);
            this.named = named;
            this.listedAs = listedAs;
        }

        JavaFileObject plain() {
            return fileObject;
        }

        boolean isOnDemand() {
            return listedAs != null;
        }

        @Override public String getCharContent(boolean ignoreEncodingErrors) throws IOException {
            if (text == null && named != null) {
                text = wire.ask("text", getName());
            } else if (text == null) {
                try (InputStream in = fileObject.openInputStream()) {
                    text = wire.ask("text", getName(), in.readAllBytes());
                }
            }
            return text;
        }

        @Override public Reader openReader(boolean ignoreEncodingErrors) throws IOException {
            return new StringReader(getCharContent(ignoreEncodingErrors));
        }

        @Override public String getName() {
            return named == null ? super.getName() : named.path;
        }

        /** A named file wins over any class file, as a root does. */
        @Override public long getLastModified() {
            return isOnDemand() ? Long.MAX_VALUE : super.getLastModified();
        }

        @Override public boolean equals(Object other) {
            return other instanceof Source source && fileObject.equals(source.fileObject);
        }

        @Override public int hashCode() {
            return fileObject.hashCode();
        }

        @Override public String toString() {
            return fileObject.toString();
        }
    }

    /** A source or class that a processor creates. It counts once it is closed. */
    private final class Generated extends Source {
        private final String className, module;

        Generated(JavaFileObject file, String className, String module) {
            super(file);
            this.className = className;
            this.module = module;
        }

        private void closed() {
            if (writes) wire.send("generated", getKind(), getName(), className, module);
        }

        @Override public Writer openWriter() throws IOException {
            return new FilterWriter(writes ? super.openWriter() : Writer.nullWriter()) {
                @Override public void close() throws IOException {
                    super.close();
                    closed();
                }
            };
        }

        @Override public OutputStream openOutputStream() throws IOException {
            return new FilterOutputStream(writes ? super.openOutputStream() : OutputStream.nullOutputStream()) {
                @Override public void write(byte[] bytes, int offset, int length) throws IOException {
                    out.write(bytes, offset, length);
                }

                @Override public void close() throws IOException {
                    super.close();
                    closed();
                }
            };
        }
    }

    /** A resource that an earlier task has written. */
    private static final class Unwritten extends ForwardingFileObject<FileObject> {
        Unwritten(FileObject file) {
            super(file);
        }

        FileObject plain() {
            return fileObject;
        }

        @Override public Writer openWriter() {
            return Writer.nullWriter();
        }

        @Override public OutputStream openOutputStream() {
            return OutputStream.nullOutputStream();
        }
    }
}
