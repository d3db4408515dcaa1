package elvisc.host;

import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** The first round as it would be if every named file were a root. It has the others read only when an answer needs them. */
final class FirstRound implements RoundEnvironment {
    private final RoundEnvironment round;
    private final List<Named> named;
    private final Elements elements;

    FirstRound(RoundEnvironment round, List<Named> named, Elements elements) {
        this.round = round;
        this.named = named;
        this.elements = elements;
    }

    @Override public boolean processingOver() {
        return round.processingOver();
    }

    @Override public boolean errorRaised() {
        return round.errorRaised();
    }

    @Override public Set<? extends Element> getRootElements() {
        Set<Element> all = new LinkedHashSet<>();
        for (Named file : named) all.addAll(classesOf(file));
        all.addAll(round.getRootElements()); // which adds the packages and modules
        return Collections.unmodifiableSet(all);
    }

    private Set<TypeElement> classesOf(Named file) {
        ModuleElement module = elements.getModuleElement(file.module); // null in a release without modules
        Set<TypeElement> classes = new LinkedHashSet<>();
        for (String name : file.classes) {
            TypeElement type = module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
            if (type != null) classes.add(type);
        }
        return classes;
    }

    @Override public Set<? extends Element> getElementsAnnotatedWith(TypeElement annotation) {
        return completed(round.getElementsAnnotatedWith(annotation), Set.of(annotation.getQualifiedName().toString()));
    }

    @Override public Set<? extends Element> getElementsAnnotatedWith(Class<? extends Annotation> annotation) {
        return completed(round.getElementsAnnotatedWith(annotation), Collections.singleton(annotation.getCanonicalName()));
    }

    @Override public Set<? extends Element> getElementsAnnotatedWithAny(TypeElement... annotations) {
        Set<? extends Element> inRoots = round.getElementsAnnotatedWithAny(annotations);
        Set<String> names = new HashSet<>();
        for (TypeElement annotation : annotations) names.add(annotation.getQualifiedName().toString());
        return completed(inRoots, names);
    }

    @Override public Set<? extends Element> getElementsAnnotatedWithAny(Set<Class<? extends Annotation>> annotations) {
        Set<? extends Element> inRoots = round.getElementsAnnotatedWithAny(annotations);
        Set<String> names = new HashSet<>();
        for (Class<?> annotation : annotations) names.add(annotation.getCanonicalName());
        return completed(inRoots, names);
    }

    /** Adds to the annotated elements of the roots those of the other files, all in the order of the command line. */
    private Set<? extends Element> completed(Set<? extends Element> inRoots, Set<String> annotations) {
        boolean elsewhere = false;
        for (Named file : named) elsewhere |= !file.isRoot && !Collections.disjoint(annotations, file.annotations);
        if (!elsewhere) return inRoots;
        Set<Element> found = new LinkedHashSet<>();
        for (Named file : named) {
            if (!file.isRoot && Collections.disjoint(annotations, file.annotations)) continue;
            for (TypeElement type : classesOf(file)) search(type, annotations, found);
        }
        found.addAll(inRoots); // likewise
        return found;
    }

    private void search(Element element, Set<String> annotations, Set<Element> found) {
        for (AnnotationMirror mirror : elements.getAllAnnotationMirrors(element)) {
            if (annotations.contains(((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString())) found.add(element);
        }
        if (element instanceof Parameterizable generic) {
            for (Element parameter : generic.getTypeParameters()) search(parameter, annotations, found);
        }
        for (Element part : element instanceof ExecutableElement method ? method.getParameters() : element.getEnclosedElements()) {
            search(part, annotations, found);
        }
    }

    @Override public String toString() {
        return round.toString().replace(round.getRootElements().toString(), getRootElements().toString());
    }
}
