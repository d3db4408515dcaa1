//go:build unix

package output

import (
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"

	"elvisc/cmd/internal/fixture"
)

func TestOverwriteNeverShowsOtherPermissions(t *testing.T) {
	for _, mode := range []os.FileMode{0o600, 0o444, 0o777} {
		path := fixture.Write(t, t.TempDir(), "A.java", "old")
		if err := os.Chmod(path, mode); err != nil {
			t.Fatal(err)
		}
		done := make(chan error, 1)
		go func() {
			var err error
			for i := 0; i < 20 && err == nil; i++ {
				err = Overwrite(path, []byte(strconv.Itoa(i)))
			}
			done <- err
		}()
		for last := false; !last; {
			last = len(done) > 0
			if info, err := os.Stat(path); err != nil || info.Mode() != mode {
				t.Errorf("a file of mode %v is seen as %v, %v", mode, info, err)
				break
			}
		}
		if err := <-done; err != nil {
			t.Fatal(err)
		}
		if files := fixture.Tree(t, filepath.Dir(path)); len(files) != 1 || files["A.java"] != "19" {
			t.Errorf("the folder holds %q", files)
		}
	}
}

func TestOverwriteKeepsTheOwner(t *testing.T) {
	const user, group = 1234, 5678
	path := fixture.Write(t, t.TempDir(), "A.java", "old")
	if err := os.Chown(path, user, group); err != nil {
		t.Skip("only root can give a file away")
	}
	if err := Overwrite(path, []byte("new")); err != nil {
		t.Fatal(err)
	}
	var info syscall.Stat_t
	if err := syscall.Stat(path, &info); err != nil || info.Uid != user || info.Gid != group {
		t.Errorf("the owner is %d:%d, %v", info.Uid, info.Gid, err)
	}
}
