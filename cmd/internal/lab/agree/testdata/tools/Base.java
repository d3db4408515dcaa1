package tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;

/** What the processors of these tests share. */
abstract class Base extends AbstractProcessor {
    @Override public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latest();
    }

    @Override public final boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        try {
            run(annotations, round);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    abstract void run(Set<? extends TypeElement> annotations, RoundEnvironment round) throws IOException;

    String option(String key) {
        return processingEnv.getOptions().getOrDefault(key, "");
    }

    static void write(FileObject file, String text) throws IOException {
        try (Writer out = file.openWriter()) {
            out.write(text);
        }
    }
}
