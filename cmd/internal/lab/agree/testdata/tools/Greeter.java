package tools;

import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Has something to say even if it is never called. */
@SupportedAnnotationTypes("tools.Make")
public class Greeter extends Base {
    @Override public void init(ProcessingEnvironment environment) {
        super.init(environment);
        greet();
    }

    private void greet() {
        processingEnv.getMessager().printMessage(Kind.NOTE, "ready");
    }

    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {}
}
