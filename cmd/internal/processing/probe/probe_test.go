package probe_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/processing/probe"
	"elvisc/runtime/store"
)

// pathOf compiles the processor P with some annotations and members, and other classes after it.
func pathOf(t *testing.T, annotations, members, others string) (*probe.Path, string) {
	dir := t.TempDir()
	source := fixture.Write(t, dir, "P.java", `import java.util.*; import javax.annotation.processing.*; import javax.lang.model.*;
		`+annotations+` public class P extends AbstractProcessor {
			public boolean process(Set<? extends javax.lang.model.element.TypeElement> found, RoundEnvironment round) { return false; }
		`+members+"}"+others)
	if driver.Run([]string{"-proc:none", source}, os.Stdout, os.Stderr).Status != 0 {
		t.Fatal("the processor does not compile")
	}
	return probe.NewPath(store.Union{store.NewFolder(dir)}), dir
}

func describe(t *testing.T, annotations, members, others string) probe.Processor {
	path, _ := pathOf(t, annotations, members, others)
	return path.Processors([]string{"P"}, fixture.JDK(t).Feature, 17)[0]
}

func TestSupportedTypes(t *testing.T) {
	const header = `@SupportedAnnotationTypes("unused.Here")`
	for body, want := range map[string]string{
		`return Set.of("a.B", "c.*");`: "a.B c.*",
		`Set<String> s = new HashSet<>(); s.add(Map.Entry.class.getCanonicalName()); return s;`: "java.util.Map$Entry java.util.Map.Entry",
		`return new HashSet<>(Arrays.asList(more()));`:                                          "d.E",
		`return Set.of(System.getProperty("type"));`:                                            "",
		`return Set.of("a." + hashCode());`:                                                     "",
		`return isInitialized() ? Set.of("a.B") : Set.of();`:                                    "",
		`return super.getSupportedAnnotationTypes();`:                                           "",
	} {
		members := `String[] more() { return new String[] {"d.E"}; } public Set<String> getSupportedAnnotationTypes() {` + body + "}"
		if got := describe(t, header, members, "").Types; !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s gives %q", body, got)
		}
	}
}

func TestQuiet(t *testing.T) {
	const header = `@SupportedSourceVersion(SourceVersion.RELEASE_17)`
	for body, want := range map[string]bool{
		`super.init(env);`: true,
		`try { Help.check(env); } catch (RuntimeException e) { Help.say(); }`:           true,
		`switch (hashCode()) { case 1, 2, 3: break; case 4: Help.say(); }`:              false,
		`switch (hashCode()) { case 1, 1000: return; default: System.exit(1); }`:        false,
		`if (env.getOptions().isEmpty()) throw new IllegalStateException();`:            false,
		`com.sun.source.util.JavacTask.instance(env).addTaskListener(null);`:            false,
		`env.getMessager().printMessage(javax.tools.Diagnostic.Kind.NOTE, "starting");`: false,
	} {
		others := `class Help { static void say() { System.out.println(); } static void check(Object o) { if (o == null) throw new Error(); } }`
		if got := describe(t, header, "public void init(ProcessingEnvironment env) {"+body+"}", others).Quiet; got != want {
			t.Errorf("%s: quiet is %v", body, got)
		}
	}
	if describe(t, `@SupportedSourceVersion(SourceVersion.RELEASE_11)`, "", "").Quiet {
		t.Error("javac warns of a processor for release 11")
	}
}

func TestReach(t *testing.T) {
	const others = `interface Service {} class Provider implements Service { Object o = com.sun.source.util.Trees.class; }
		class Rooted { Object of(RoundEnvironment r) { return r.getRootElements(); } } class Ear implements com.sun.source.util.TaskListener {}`
	for member, want := range map[string]probe.Reach{
		``:                                 0,
		`Object o = new Rooted();`:         probe.Roots,
		`String reflected = "Ear".trim();`: probe.Trees | probe.Events,
		`Object o = Service.class;`:        probe.Trees,
		`String s = "com.sun.source.util.Trees";`: probe.Trees,
	} {
		path, dir := pathOf(t, "", member, others)
		fixture.Write(t, dir, "META-INF/services/Service", "Provider")
		if got, _ := path.Reach([]string{"P"}); got != want {
			t.Errorf("%s reaches %03b", member, got)
		}
	}
}
