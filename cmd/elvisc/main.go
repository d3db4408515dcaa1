// Command elvisc compiles Java, with the null-safe operators. It takes javac's
// command line, unless the first word names one of its commands.
package main

import (
	"errors"
	"os"

	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/heap"
	_ "elvisc/cmd/internal/heap/warm" // for its effect on start-up
	"elvisc/cmd/internal/migrate"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/plain"
)

func main() {
	heap.Own()
	stop := startProfiles()
	status := execute(os.Args)
	stop()
	os.Exit(status)
}

// commands are the commands besides compiling. Each reads its own arguments,
// since javac's syntax is not the library's.
func commands() []*cli.Command {
	return []*cli.Command{runCommand(), migrate.Command(), plain.Command(), completionCommand()}
}

func execute(args []string) int {
	app := &cli.App{
		Name:        "elvisc",
		Usage:       "a Java compiler with null-safe operators",
		UsageText:   "elvisc <options> <source files>    (as javac; --help lists the options)\nelvisc <command> ...",
		HideVersion: true,
		HideHelp:    true,
		Commands:    append(commands(), helpCommand()),
		// The library would end the process, before the profiles are written.
		ExitErrHandler: func(*cli.Context, error) {},
	}
	if len(args) < 2 || app.Command(args[1]) == nil {
		return driver.Run(args[1:], os.Stdout, os.Stderr).Status
	}
	err := app.Run(args)
	if exit, ok := errors.AsType[cli.ExitCoder](err); ok {
		return exit.ExitCode()
	} else if err != nil {
		return driver.Fail(err, os.Stderr)
	}
	return options.StatusOK
}

// exit returns the error that ends a command with a status, and prints nothing.
func exit(status int) error { return cli.Exit("", status) }

func helpCommand() *cli.Command {
	return &cli.Command{
		Name: "help", Usage: "List the commands, or describe one", ArgsUsage: "[command]", HideHelp: true,
		Action: func(c *cli.Context) error {
			root := c.Lineage()[1]
			switch topic := c.Args().First(); {
			case topic == "":
				return cli.ShowAppHelp(root)
			case c.App.Command(topic) == nil:
				return options.Usage("no such command: " + topic)
			default:
				return cli.ShowCommandHelp(root, topic)
			}
		},
	}
}

// asksForHelp reports whether a command that reads its own arguments was given just --help.
func asksForHelp(c *cli.Context) bool {
	return c.NArg() == 1 && (c.Args().First() == "--help" || c.Args().First() == "-help" || c.Args().First() == "-h")
}

func showHelp(c *cli.Context) error { return cli.ShowCommandHelp(c.Lineage()[1], c.Command.Name) }
