package tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Uses each kind of output. -Acopy names the class file of lib.Made. */
@SupportedAnnotationTypes("*")
@SupportedOptions("copy")
public class Filing extends Base {
    private boolean done;

    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) throws IOException {
        if (done) return;
        done = true;
        Filer filer = processingEnv.getFiler();
        Files.writeString(Path.of(filer.getResource(StandardLocation.SOURCE_OUTPUT, "", "log.txt").toUri()), "again\n", StandardOpenOption.APPEND);
        write(filer.createResource(StandardLocation.SOURCE_OUTPUT, "", "forms/Form.java"), "class <name> {}");
        write(filer.createResource(StandardLocation.NATIVE_HEADER_OUTPUT, "", "extra.h"), "// extra");
        write(filer.createResource(StandardLocation.CLASS_OUTPUT, "", "META-INF/seen"), "seen");
        try (InputStream in = Files.newInputStream(Path.of(option("copy"))); OutputStream out = filer.createClassFile("lib.Made").openOutputStream()) {
            in.transferTo(out);
        }
    }
}
