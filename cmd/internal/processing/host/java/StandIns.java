package elvisc.host;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.util.Elements;

/**
 * Creates the processors as javac asks for them, each behind a {@link StandIn}. javac names a processor
 * by its class, so each stand-in is of an empty subclass that has the processor's name, in this loader.
 */
final class StandIns extends ClassLoader implements Iterable<Processor> {
    private final List<String> names;
    private final Sources files;
    private final List<Named> named;
    private final Task task;
    private final List<Processor> created = new ArrayList<>();
    private RoundEnvironment first;

    StandIns(List<String> names, Sources files, List<Named> named, Task task) {
        super(StandIns.class.getClassLoader());
        this.names = names;
        this.files = files;
        this.named = named;
        this.task = task;
    }

    /** Each processor is created once, however often javac iterates. None follows one that cannot be. */
    @Override public Iterator<Processor> iterator() {
        return new Iterator<>() {
            private int next;

            @Override public boolean hasNext() {
                if (next == created.size() && next < names.size()) created.add(create(names.get(next)));
                return next < created.size() && created.get(next) != null;
            }

            @Override public Processor next() {
                if (!hasNext()) throw new NoSuchElementException();
                return created.get(next++);
            }
        };
    }

    /** Returns a round as the processors are to see it. Only the first lacks any files. */
    RoundEnvironment completed(RoundEnvironment round, Elements elements) {
        if (first == null) first = round; // no later round comes unless a processor was called in this one
        return round == first ? new FirstRound(round, named, elements) : round;
    }

    /** Returns the stand-in of a new processor, or null after reporting why there is none. */
    private Processor create(String name) {
        try {
            Processor processor = (Processor) files.processorLoader().loadClass(name).getConstructor().newInstance();
            Class<?> subclass = findLoadedClass(name);
            if (subclass == null) {
                byte[] bytes = emptySubclass(name.replace('.', '/'), "elvisc/host/StandIn");
                subclass = defineClass(name, bytes, 0, bytes.length);
            }
            return ((StandIn) subclass.getConstructor().newInstance()).of(processor, this);
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
            task.cannotCreate(name, e.getCause() == null ? e : e.getCause());
            return null;
        }
    }

    /** Returns the class file of {@code public class name extends base {}} (JVMS 4.1). */
    private static byte[] emptySubclass(String name, String base) {
        final int utf8 = 1, classRef = 7, methodRef = 10, nameAndType = 12;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            shorts(out, 0xCAFE, 0xBABE, 0, 52, 10);
            for (String text : List.of(name, base, "<init>", "()V", "Code")) { // constants 1 to 5
                out.write(utf8);
                out.writeUTF(text);
            }
            for (int[] constant : new int[][] {{classRef, 1}, {classRef, 2}, {nameAndType, 3, 4}, {methodRef, 7, 8}}) { // 6 to 9
                out.write(constant[0]);
                for (int i = 1; i < constant.length; i++) out.writeShort(constant[i]);
            }
            shorts(out, 0x21, 6, 7, 0, 0, 1); // public; this and super; no interfaces or fields; one method
            shorts(out, 0x01, 3, 4, 1); // a public constructor with one attribute
            shorts(out, 5, 0, 17, 1, 1, 0, 5); // Code of 17 bytes: one operand, one local, 5 bytes of instructions
            out.write(new byte[] {0x2A, (byte) 0xB7, 0, 9, (byte) 0xB1}); // aload_0, invokespecial, return
            shorts(out, 0, 0, 0); // no handlers, and no more attributes of the code or the class
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void shorts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) out.writeShort(value);
    }
}
