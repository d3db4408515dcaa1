package main

import (
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/lsp"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/rewrite/migrate"
	"elvisc/cmd/internal/rewrite/project"
	"elvisc/frontend/diag"
)

// commands returns the commands besides compiling.
func commands() []*cli.Command {
	return []*cli.Command{
		withOwnArguments(run, &cli.Command{
			Name: "run", Usage: "Compile a program into a temporary folder, and run it", ArgsUsage: "[options] File.java [arguments]",
			Description: "The options are the compiler's; -J<flag> gives a flag to the JVM. Other sources are found\n" +
				"beside the file, by their packages. The exit status is the program's.",
		}),
		withOwnArguments(migrate.Run, &cli.Command{
			Name: "migrate", Usage: "Find hand-written null checks, and replace them by the operators",
			ArgsUsage: "[--json | --diff] [--write] [options] PATH...",
			Description: "Each PATH is a source file or a folder of them; the options are the compiler's. By default it\n" +
				"counts the checks, and lists those that must stay. --json prints the same as JSON, --diff prints\n" +
				"the rewrite instead, and --write makes it. Only what --null-ops accepts is written.",
		}),
		withOwnArguments(project.Desugar, &cli.Command{
			Name: "desugar", Usage: "Write sources as plain Java, without the null-safe operators", ArgsUsage: "-d DIR [options] PATH...",
			Description: "Each PATH is a source file or a folder of them. The options are the compiler's, and\n" +
				"--null-ops is all unless given. Files without operators are copied unchanged.",
		}),
		withOwnArguments(lsp.Run, &cli.Command{
			Name: "lsp", Usage: "Serve an editor, by the Language Server Protocol",
			Description: "An editor starts it, and talks to it over standard input and output. It finds a project's\n" +
				"options by itself: from Maven or Gradle, or in a file elvisc.args at the root.",
		}),
		{
			Name: "explain", Usage: "Explain a diagnostic, with a wrong example and its correction", ArgsUsage: "[code]",
			Description: "Without a code it lists them all. --diagnostics=json gives the code of each diagnostic.",
			Action:      printExplanation, OnUsageError: usageError,
		},
		{
			Name: "link-jdk", Usage: "Make a JDK of links whose javac is elvisc, for Gradle", ArgsUsage: "DIR",
			Description: "DIR becomes the JDK that elvisc uses now, with elvisc as bin/javac. It must be new, empty,\n" +
				"or made by this command.",
			HideHelpCommand: true, Action: linkJDK, OnUsageError: usageError,
		},
		{Name: "completion", Usage: "Print the completion script of a shell", ArgsUsage: "bash|zsh|fish", Action: printCompletion, OnUsageError: usageError},
		{Name: "help", Usage: "List the commands, or describe one", ArgsUsage: "[command]", HideHelp: true, Action: printHelp, OnUsageError: usageError},
	}
}

// An action carries out a command. It returns an exit status, or an error that is yet to be printed.
type action func(args []string, stdout, stderr io.Writer) (status int, err error)

// withOwnArguments makes command hand its words to do as they are, since javac's
// syntax is not the library's. Only a lone --help is answered here.
func withOwnArguments(do action, command *cli.Command) *cli.Command {
	command.SkipFlagParsing, command.HideHelp = true, true
	command.Action = func(c *cli.Context) error {
		args := c.Args().Slice()
		if len(args) == 1 && slices.Contains([]string{"--help", "-help", "-h"}, args[0]) {
			return cli.ShowCommandHelp(c.Lineage()[1], command.Name)
		}
		status, err := do(args, c.App.Writer, c.App.ErrWriter)
		if err != nil {
			return err
		}
		return cli.Exit("", status)
	}
	return command
}

func usageError(_ *cli.Context, err error, _ bool) error { return options.Usage(err.Error()) }

func printHelp(c *cli.Context) error {
	root := c.Lineage()[1]
	switch topic := c.Args().First(); {
	case topic == "":
		return cli.ShowAppHelp(root)
	case c.App.Command(topic) == nil:
		return options.Suggesting(diag.NoSuchCommand.With(topic), topic, namesOf(c.App.Commands))
	default:
		return cli.ShowCommandHelp(root, topic)
	}
}
