package tools;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import javax.tools.StandardLocation;

/** Does in the last round what -Ado says. */
@SupportedAnnotationTypes("*")
@SupportedOptions("do")
public class Unruly extends Base {
    public Unruly() {
        if (Boolean.getBoolean("stillborn")) throw new IllegalStateException("not today");
    }

    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) throws IOException {
        if (!round.processingOver()) return;
        switch (option("do")) {
            case "throw" -> throw new IllegalStateException("out of order", new ArithmeticException("the first cause"));
            case "link" -> throw new NoClassDefFoundError("not/There");
            case "exit" -> System.exit(7);
            case "quit" -> System.exit(0);
            case "fail" -> processingEnv.getMessager().printMessage(Kind.ERROR, "the last word");
            case "warn" -> processingEnv.getMessager().printMessage(Kind.WARNING, "[cast] it only looks like a lint");
            case "insist" -> processingEnv.getMessager().printMessage(Kind.MANDATORY_WARNING, "even so");
            case "print" -> {
                new FileOutputStream(FileDescriptor.out).write("raw\0 bytes\n".getBytes());
                System.err.println("to the error stream, having read " + System.in.read());
                new Thread(() -> sleep()).start();
            }
            case "hang" -> {
                write(processingEnv.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", "half"), "done");
                new ProcessBuilder("sleep", "900").redirectError(ProcessBuilder.Redirect.INHERIT).start();
                System.err.println("hanging");
                sleep();
            }
            default -> throw new IllegalArgumentException(option("do"));
        }
    }

    private static void sleep() {
        try {
            Thread.sleep(900_000);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
