package tools;

import com.sun.source.util.*;
import javax.tools.Diagnostic.Kind;

/** A plugin, whose argument is the kind of its messages. Any other makes it crash. */
public class Ban implements Plugin {
    @Override public String getName() {
        return "Ban";
    }

    @Override public void init(JavacTask task, String... args) {
        task.addTaskListener(new TaskListener() {
            @Override public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.COMPILATION) System.out.println("all seen");
                if (event.getKind() == TaskEvent.Kind.ANALYZE) new Calls(Trees.instance(task), Kind.valueOf(args[0])).finished(event);
            }
        });
    }
}
