package rewrite

import (
	"slices"

	"github.com/urfave/cli/v2"
)

// Action makes a command's action of a function from its arguments to an exit status.
func Action(run func(c *cli.Context, args []string) (int, error)) cli.ActionFunc {
	return func(c *cli.Context) error {
		args := c.Args().Slice()
		if len(args) == 1 && slices.Contains([]string{"--help", "-help", "-h"}, args[0]) {
			return cli.ShowCommandHelp(c.Lineage()[1], c.Command.Name)
		}
		status, err := run(c, args)
		if err != nil || status == 0 {
			return err
		}
		return cli.Exit("", status)
	}
}
