package elvisc.host;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** One run of javac, whose diagnostics, files and end go to elvisc as records. */
final class Task implements DiagnosticListener<JavaFileObject>, TaskListener {
    private final Wire wire;
    private final JavaCompiler compiler;
    private final Preloader preloader;
    private final StandardJavaFileManager standard;
    private final List<String> options = new ArrayList<>(), classNames = new ArrayList<>(), processors = new ArrayList<>();
    private final List<Named> named = new ArrayList<>();
    private List<String> likelyClasses = List.of();
    private boolean writes = true, processing, analyzing;

    Task(Wire wire, JavaCompiler compiler, Preloader preloader) {
        this.preloader = preloader;
        this.wire = wire;
        this.compiler = compiler;
        standard = compiler.getStandardFileManager(this, null, null);
    }

    /** Reads the records that describe the task. */
    void receive() {
        while (true) {
            String[] record = wire.receive();
            List<String> rest = Arrays.asList(record).subList(1, record.length);
            switch (record[0]) {
                case "option" -> options.addAll(rest);
                case "option if known" -> {
                    if (compiler.isSupportedOption(record[1]) >= 0 || standard.isSupportedOption(record[1]) >= 0) options.addAll(rest);
                }
                case "classes" -> classNames.addAll(rest);
                case "processors" -> processors.addAll(rest);
                case "likely" -> likelyClasses = rest;
                case "file" -> named.add(new Named(record));
                case "repeat" -> writes = false;
                default -> {
                    return;
                }
            }
        }
    }

    /** Runs javac, and returns the record that says how it ended. */
    String[] run() {
        Sources files = new Sources(standard, wire, named, writes);
        JavacTask task;
        try {
            task = (JavacTask) compiler.getTask(null, files, this, options, classNames, files.roots());
        } catch (IllegalArgumentException | IllegalStateException e) {
            return new String[] {"refused", e.getMessage()};
        }
        if (!likelyClasses.isEmpty()) preloader.add(files.processorLoader(), likelyClasses);
        task.addTaskListener(this);
        if (!processors.isEmpty()) task.setProcessors(new StandIns(processors, files, named, this));
        try {
            return new String[] {"done", String.valueOf(task.call())};
        } catch (RuntimeException | Error e) {
            Throwable cause = e.getCause() == null || e instanceof Error ? e : e.getCause(); // the API wraps what was thrown
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            return new String[] {"crashed", processing ? "processor" : "plugin", trace.toString()};
        }
    }

    @Override public void report(Diagnostic<? extends JavaFileObject> d) {
        JavaFileObject file = d.getSource();
        String text = d.getMessage(null), lint = "[processing] ";
        if (d.getKind() == Diagnostic.Kind.WARNING && !text.contains(lint) && d.toString().contains(lint)) text = lint + text;
        wire.send("diagnostic", d.getKind(), d.getCode(), file == null ? "" : file.getName(), d.getPosition(), text);
    }

    /** Reports an error of the host's own, which elvisc puts into words. */
    void cannotCreate(String processor, Throwable cause) {
        wire.send("not created", processor, cause);
    }

    @Override public void started(TaskEvent e) {
        if (e.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
            processing = true;
        } else if (e.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
            wire.send("round");
        } else if (e.getKind() == TaskEvent.Kind.ANALYZE && !analyzing) {
            processing = false;
            analyzing = true;
            wire.send("analyzing");
        }
    }
}
