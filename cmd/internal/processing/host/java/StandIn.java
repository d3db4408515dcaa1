package elvisc.host;

import java.util.Set;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Stands between javac and a processor where only some files are roots, and shows it a first round that has them all. */
public class StandIn implements Processor {
    private Processor processor;
    private StandIns all;
    private ProcessingEnvironment environment;

    StandIn of(Processor processor, StandIns all) {
        this.processor = processor;
        this.all = all;
        return this;
    }

    @Override public void init(ProcessingEnvironment environment) {
        this.environment = environment;
        processor.init(environment);
    }

    @Override public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return processor.process(annotations, all.completed(round, environment.getElementUtils()));
    }

    @Override public Set<String> getSupportedOptions() {
        return processor.getSupportedOptions();
    }

    @Override public Set<String> getSupportedAnnotationTypes() {
        return processor.getSupportedAnnotationTypes();
    }

    @Override public SourceVersion getSupportedSourceVersion() {
        return processor.getSupportedSourceVersion();
    }

    @Override public Iterable<? extends Completion> getCompletions(Element element, AnnotationMirror annotation, ExecutableElement member, String text) {
        return processor.getCompletions(element, annotation, member, text);
    }
}
