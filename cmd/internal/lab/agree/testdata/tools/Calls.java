package tools;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.*;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic.Kind;

/** Reports each call of a method named "banned", with the class that javac found it in. */
final class Calls implements TaskListener {
    private final Trees trees;
    private final Kind kind;

    Calls(Trees trees, Kind kind) {
        this.trees = trees;
        this.kind = kind;
    }

    @Override public void finished(TaskEvent event) {
        if (event.getKind() != TaskEvent.Kind.ANALYZE) return;
        new TreePathScanner<Void, Void>() {
            @Override public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
                Element method = trees.getElement(getCurrentPath());
                if (method != null && method.getSimpleName().contentEquals("banned")) {
                    trees.printMessage(kind, "banned in " + method.getEnclosingElement(), call, event.getCompilationUnit());
                }
                return super.visitMethodInvocation(call, nothing);
            }
        }.scan(trees.getPath(event.getTypeElement()), null);
    }
}
