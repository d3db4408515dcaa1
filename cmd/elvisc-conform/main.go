// Command elvisc-conform runs folders of cases against elvisc, or against any
// compiler with javac's command line, and prints how many passed.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/conform"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/runtime/jdk"
)

var errFailed = errors.New("not every case passed")

func main() {
	app := &cli.App{
		Name:            "elvisc-conform",
		Usage:           "compile cases, run them, and compare their output or their marked errors",
		UsageText:       "elvisc-conform [options] DIR...",
		HideHelpCommand: true,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "compiler", Usage: "a javac-compatible `PROGRAM` (default: the elvisc built into this program)"},
			&cli.StringFlag{Name: "java", Usage: "the `JVM` that runs the cases (default: that of JAVA_HOME, else of PATH)"},
			&cli.StringFlag{Name: "flags", Usage: "compiler `FLAGS` for every case"},
			&cli.StringFlag{Name: "junit", Usage: "write a JUnit XML report to `FILE`"},
			&cli.IntFlag{Name: "workers", Value: runtime.GOMAXPROCS(0), Usage: "how many cases run at once"},
			&cli.DurationFlag{Name: "timeout", Value: time.Minute, Usage: "the limit of each compilation and each run"},
		},
		Action: run,
	}
	switch err := app.Run(os.Args); {
	case errors.Is(err, errFailed):
		os.Exit(options.StatusErrors)
	case err != nil:
		fmt.Fprintln(os.Stderr, "error:", err)
		os.Exit(options.StatusUsage)
	}
}

func run(c *cli.Context) error {
	if c.NArg() == 0 {
		return errors.New("name a folder of cases; --help lists the options")
	}
	if c.Int("workers") < 1 || c.Duration("timeout") <= 0 {
		return errors.New("--workers and --timeout must be above zero")
	}
	cases, err := conform.Find(c.Args().Slice()...)
	if err != nil {
		return err
	}
	suite, err := newSuite(c)
	if err != nil {
		return err
	}
	results, err := suite.Run(cases)
	if err != nil {
		return err
	}
	summary, ok := conform.Summary(results)
	fmt.Print(summary)
	if path := c.String("junit"); path != "" {
		report, err := conform.JUnit(results)
		if err != nil {
			return err
		}
		if err := output.Replace(path, report); err != nil {
			return err
		}
	}
	if !ok {
		return errFailed
	}
	return nil
}

func newSuite(c *cli.Context) (*conform.Suite, error) {
	suite := &conform.Suite{
		Compiler: conform.InProcess, Flags: strings.Fields(c.String("flags")),
		Workers: c.Int("workers"), Timeout: c.Duration("timeout"),
	}
	if compiler := c.String("compiler"); compiler != "" {
		program, err := exec.LookPath(compiler)
		if err != nil {
			return nil, err
		}
		suite.Compiler = conform.Command(program)
	}
	var home *jdk.JDK
	var err error
	if java := c.String("java"); java == "" {
		if home, err = jdk.Find(); err == nil {
			suite.Java = home.Tool("java")
		}
	} else if suite.Java, err = exec.LookPath(java); err == nil {
		home, err = jdk.Of(suite.Java)
	}
	if err != nil {
		return nil, err
	}
	suite.JDK = home.Feature
	return suite, nil
}
