package tools;

import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Writes the source that each @Make gives. One without text is an error. */
public class Maker extends Base {
    @Override public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Make.class.getName());
    }

    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) throws IOException {
        for (Element e : round.getElementsAnnotatedWith(Make.class)) {
            Make make = e.getAnnotation(Make.class);
            if (make.text().isEmpty()) {
                processingEnv.getMessager().printMessage(Kind.ERROR, "no text\nfor " + make.name(), e, e.getAnnotationMirrors().get(0));
                processingEnv.getMessager().printMessage(Kind.ERROR, "so it is not made", e, e.getAnnotationMirrors().get(0));
                continue;
            }
            try {
                write(processingEnv.getFiler().createSourceFile(make.name(), e), make.text());
            } catch (FilerException there) {
                processingEnv.getMessager().printMessage(Kind.NOTE, make.name() + " is there already", e);
            }
        }
    }
}
