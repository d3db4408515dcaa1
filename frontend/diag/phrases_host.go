package diag

// The JVM in which processors and plugins run.
const (
	HostNeedsCompiler   Phrase = "processors and plugins need the module jdk.compiler, which %1 lacks"
	HostNotCompiled     Phrase = "processors and plugins cannot run on %1: %2"
	HostNotStarted      Phrase = "cannot start the JVM for processors and plugins: %1"
	HostExited          Phrase = "the JVM of the processors and plugins ended early, with status %1\neither one of them called System.exit, or the JVM has printed why it could not run"
	HostKilled                 = "the JVM of the processors and plugins was ended by a signal"
	ProcessorThrew      Phrase = "an annotation processor failed with %1"
	PluginThrew         Phrase = "a plugin, or the javac that runs it, failed with %1"
	ProcessorNotCreated Phrase = "the processor %1 cannot be created: %2"
	GeneratedIsDeclared Phrase = "%1 cannot be generated, as %2 declares it"
)
