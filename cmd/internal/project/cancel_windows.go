package project

import (
	"os/exec"
	"strconv"
)

// cancelWithChildren makes the end of cmd's context end all that cmd has started.
func cancelWithChildren(cmd *exec.Cmd) {
	cmd.Cancel = func() error {
		return exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run()
	}
}
