package elvisc.host;

import java.util.Arrays;
import java.util.List;

/** A source file of the command line. One that is no root is read on demand. */
final class Named {
    final String path, module, packageName;
    final boolean isRoot;
    /** The qualified names of its top-level classes, and of the annotations that are present in it. */
    final List<String> classes, annotations;

    Named(String[] record) {
        path = record[1];
        isRoot = record[2].equals("root");
        module = record[3];
        packageName = record[4];
        classes = words(record[5]);
        annotations = words(record[6]);
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : Arrays.asList(text.split(" "));
    }
}
