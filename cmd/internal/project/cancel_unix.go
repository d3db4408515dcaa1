//go:build unix

package project

import (
	"os/exec"
	"syscall"
	"time"
)

// cancelWithChildren makes the end of cmd's context end all that cmd has started. They are
// asked first, so that Gradle's client can stop its build process, which leaves the group.
func cancelWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error {
		group := -cmd.Process.Pid
		err := syscall.Kill(group, syscall.SIGTERM)
		for range 20 {
			if time.Sleep(50 * time.Millisecond); syscall.Kill(group, 0) != nil {
				return err
			}
		}
		return syscall.Kill(group, syscall.SIGKILL)
	}
}
