package tools;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.*;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic.Kind;

/** In each round, prints what has @Show or @Deprecated, and the classes of the program that those lead to. */
@SupportedAnnotationTypes("tools.Show")
public class Describer extends Base {
    private final Set<String> shown = new java.util.TreeSet<>();

    @Override void run(Set<? extends TypeElement> annotations, RoundEnvironment round) throws IOException {
        System.out.println("round " + annotations + " " + round.getElementsAnnotatedWith(Deprecated.class));
        for (Element e : round.getElementsAnnotatedWith(Show.class)) shown.add(e.toString());
        Set<Element> seen = new HashSet<>();
        for (String name : shown) describe(processingEnv.getElementUtils().getTypeElement(name), seen);
    }

    private void describe(Element e, Set<Element> seen) {
        Elements elements = processingEnv.getElementUtils();
        if (e == null || elements.getPackageOf(e).toString().startsWith("java") || !seen.add(e)) return;
        System.out.println(e.getKind() + " " + e + " " + e.getModifiers() + " " + e.asType() + " " + e.asType().getKind() + " "
                + elements.getAllAnnotationMirrors(e) + " " + elements.isDeprecated(e) + " " + elements.getDocComment(e));
        if (e instanceof VariableElement variable) System.out.println("= " + variable.getConstantValue());
        if (e instanceof ExecutableElement method) System.out.println(method.getParameters() + " " + method.getDefaultValue());
        if (e.getSimpleName().toString().startsWith("odd")) processingEnv.getMessager().printMessage(Kind.WARNING, "this is odd", e);
        if (e.asType() instanceof DeclaredType type) describe(type.asElement(), seen);
        if (e instanceof TypeElement type && type.getSuperclass() instanceof DeclaredType base) describe(base.asElement(), seen);
        for (Element member : e.getEnclosedElements()) describe(member, seen);
    }
}
