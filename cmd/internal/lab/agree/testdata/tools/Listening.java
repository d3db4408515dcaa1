package tools;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** A processor that checks code after javac has analysed it. */
@SupportedAnnotationTypes("tools.Show")
public class Listening extends Base {
    @Override public void init(ProcessingEnvironment environment) {
        super.init(environment);
        JavacTask.instance(environment).addTaskListener(new Calls(Trees.instance(environment), Kind.WARNING));
    }

    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {}
}
