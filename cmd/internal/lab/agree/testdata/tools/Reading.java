package tools;

import com.sun.source.util.Trees;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Prints the code of what has @Show. */
@SupportedAnnotationTypes("tools.Show")
public class Reading extends Base {
    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element e : round.getElementsAnnotatedWith(Show.class)) System.out.println(Trees.instance(processingEnv).getTree(e));
    }
}
