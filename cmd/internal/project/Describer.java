import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.execution.ProjectExecutionEvent;
import org.apache.maven.execution.ProjectExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/**
 * A Maven extension under which "mvn test-compile" only generates sources, and writes a record
 * (see record.go) for each execution of the compiler plugin, which is then told to skip its work.
 */
@Named("elvisc")
@Singleton
public final class Describer implements ProjectExecutionListener, MojoExecutionListener {
    private final AtomicInteger count = new AtomicInteger();

    /** Leaves out the checkers and formatters, which may not know the operators, and all that touches classes. */
    @Override
    public void beforeProjectLifecycleExecution(ProjectExecutionEvent event) {
        event.getExecutionPlan().removeIf(execution -> !compiles(execution) && !preparesSources(execution));
    }

    private static boolean compiles(MojoExecution execution) {
        return execution.getArtifactId().equals("maven-compiler-plugin");
    }

    private static boolean preparesSources(MojoExecution execution) {
        String phase = execution.getLifecyclePhase();
        return Arrays.asList("initialize", "generate-sources", "generate-test-sources").contains(phase)
                || execution.getArtifactId().equals("build-helper-maven-plugin")
                || phase != null && phase.endsWith("-sources") && execution.getGoal().contains("generate");
    }

    @Override
    public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
        if (!compiles(event.getExecution())) {
            return;
        }
        boolean test = event.getExecution().getGoal().equals("testCompile");
        try {
            Field skip = field(event.getMojo(), test ? "skip" : "skipMain");
            if (skip == null) {
                throw new MojoExecutionException("elvisc needs maven-compiler-plugin 3.0 or later");
            }
            skip.set(event.getMojo(), true);
            String record = new Record(event, test).text.toString();
            String name = String.format(java.util.Locale.ROOT, "%06d", count.incrementAndGet());
            Files.write(Paths.get(System.getenv("ELVISC_RECORDS"), name), record.getBytes(StandardCharsets.UTF_8));
        } catch (IOException | IllegalAccessException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException("elvisc cannot describe the compilation: " + e, e);
        }
    }

    /** Returns the field of a plugin's parameter, or null if this version of the plugin has none. */
    private static Field field(Object mojo, String name) {
        for (Class<?> c = mojo.getClass(); c != null; c = c.getSuperclass()) {
            for (Field field : c.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        return null;
    }

    private static final class Record {
        final StringBuilder text = new StringBuilder();
        private final Object mojo;
        private final boolean test;

        Record(MojoExecutionEvent event, boolean test) throws IllegalAccessException, DependencyResolutionRequiredException {
            this.mojo = event.getMojo();
            this.test = test;
            MavenProject project = event.getProject();
            String id = event.getExecution().getExecutionId();
            put("name", project.getArtifactId() + ":" + (!id.startsWith("default-") ? id : test ? "test" : "main"));
            put("folder", project.getBasedir());
            put("test", test);
            put("root", get("compileSourceRoots"));
            put("generated", get(test ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory"));
            put("build", project.getBuild().getDirectory());
            put("output", get("outputDirectory"));
            put("include", get(test ? "testIncludes" : "includes"));
            put("exclude", get(test ? "testExcludes" : "excludes"));
            for (MavenProject p = project; p != null; p = p.getParent()) {
                put("input", p.getFile());
            }
            for (String element : test ? project.getTestClasspathElements() : project.getCompileClasspathElements()) {
                put("classes", inReactor(element, project, event.getSession().getProjects()));
            }
            putOptions();
        }

        /** Returns the output folder of the module whose artifact is element, or element itself. */
        private static String inReactor(String element, MavenProject user, List<MavenProject> reactor) {
            for (Artifact artifact : user.getArtifacts()) {
                if (!new File(element).equals(artifact.getFile())) {
                    continue;
                }
                for (MavenProject p : reactor) {
                    if (p.getGroupId().equals(artifact.getGroupId()) && p.getArtifactId().equals(artifact.getArtifactId())
                            && p.getVersion().equals(artifact.getBaseVersion())) {
                        boolean tests = "tests".equals(artifact.getClassifier());
                        return tests ? p.getBuild().getTestOutputDirectory() : p.getBuild().getOutputDirectory();
                    }
                }
            }
            return element;
        }

        private void putOptions() throws IllegalAccessException {
            if (!putOption("--release", forKind("release"))) {
                putOption("--source", forKind("source"));
                putOption("--target", forKind("target"));
            }
            putOption("-encoding", get("encoding"));
            putFlag("-parameters", "parameters");
            putFlag("--enable-preview", "enablePreview");
            putFlag("-deprecation", "showDeprecation");
            if (get("proc") != null) {
                put("option", "-proc:" + get("proc"));
            }
            if (get("annotationProcessors") instanceof String[]) {
                putOption("-processor", String.join(",", (String[]) get("annotationProcessors")));
            }
            putOption("--processor-path", String.join(File.pathSeparator, processorPath()));
            if (forKind("compilerArguments") instanceof Map) {
                for (Map.Entry<?, ?> entry : ((Map<?, ?>) forKind("compilerArguments")).entrySet()) {
                    String key = entry.getKey().toString().replaceFirst("^-?", "-");
                    if (key.startsWith("-A") && entry.getValue() != null) {
                        put("option", key + "=" + entry.getValue());
                    } else {
                        put("option", Arrays.asList(key, entry.getValue()));
                    }
                }
            }
            put("option", forKind("compilerArgument"));
            put("option", get("compilerArgs"));
        }

        /** Has the plugin resolve its annotationProcessorPaths. That fails for a processor of this build, which is not built. */
        private List<String> processorPath() {
            List<String> path = new ArrayList<>();
            for (Class<?> c = mojo.getClass(); c != null; c = c.getSuperclass()) {
                try {
                    Method resolve = c.getDeclaredMethod("resolveProcessorPathEntries");
                    resolve.setAccessible(true);
                    for (Object element : items(resolve.invoke(mojo))) {
                        path.add(element.toString());
                    }
                    break;
                } catch (ReflectiveOperationException e) {
                    continue; // the sources can be checked without it
                }
            }
            return path;
        }

        private Object get(String parameter) throws IllegalAccessException {
            Field field = field(mojo, parameter);
            Object value = field == null ? null : field.get(mojo);
            return "".equals(value) ? null : value;
        }

        /** Returns a parameter that tests may override, as testRelease does release. */
        private Object forKind(String parameter) throws IllegalAccessException {
            Object own = test ? get("test" + Character.toUpperCase(parameter.charAt(0)) + parameter.substring(1)) : null;
            return own != null ? own : get(parameter);
        }

        private void putFlag(String option, String parameter) throws IllegalAccessException {
            if (Boolean.TRUE.equals(get(parameter))) {
                put("option", option);
            }
        }

        private boolean putOption(String option, Object value) {
            boolean given = value != null && !value.equals("");
            if (given) {
                put("option", Arrays.asList(option, value));
            }
            return given;
        }

        private void put(String key, Object values) {
            for (Object value : items(values)) {
                if (value != null) {
                    text.append(key).append('=').append(value).append('\0');
                }
            }
        }

        private static Collection<?> items(Object values) {
            return values == null ? Collections.emptyList()
                    : values instanceof Collection ? (Collection<?>) values : Collections.singleton(values);
        }
    }

    @Override public void beforeProjectExecution(ProjectExecutionEvent event) {}
    @Override public void afterProjectExecutionSuccess(ProjectExecutionEvent event) {}
    @Override public void afterProjectExecutionFailure(ProjectExecutionEvent event) {}
    @Override public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}
    @Override public void afterExecutionFailure(MojoExecutionEvent event) {}
}
