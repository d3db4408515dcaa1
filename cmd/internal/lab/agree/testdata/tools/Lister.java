package tools;

import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.TypeElement;

/** Prints the roots and the annotated elements of each round. */
@SupportedAnnotationTypes("*")
public class Lister extends Base {
    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) throws IOException {
        System.out.println(round.getRootElements() + " " + annotations + " " + round.errorRaised());
        for (TypeElement annotation : annotations) System.out.println(round.getElementsAnnotatedWith(annotation));
        System.out.println(round.getElementsAnnotatedWithAny(annotations.toArray(new TypeElement[0])));
    }
}
