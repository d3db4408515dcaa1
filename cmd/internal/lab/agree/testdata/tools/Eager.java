package tools;

import com.sun.source.util.*;
import javax.tools.Diagnostic.Kind;

/** A plugin that needs no -Xplugin. */
public class Eager implements Plugin {
    @Override public String getName() {
        return "Eager";
    }

    @Override public boolean autoStart() {
        return true;
    }

    @Override public void init(JavacTask task, String... args) {
        task.addTaskListener(new Calls(Trees.instance(task), Kind.NOTE));
    }
}
