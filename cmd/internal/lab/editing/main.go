// Command editing tries the language server on real code. Each trial is repeatable by its seed, and works on a copy of the folder.
//
//	editing [-n COUNT] [-seed SEED] [-v] [-args OPTIONS] complete|rename|soak FOLDER
//
// complete asks for completion at member names, rename makes random renamings, and soak makes random edits and requests.
// The folder must be one module without errors. The status is 1 if a trial misses its mark.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"

	"elvisc/cmd/internal/lab/editing/client"
)

// A trial is one run on one folder.
type trial struct {
	*client.Client
	root    string
	args    string
	count   int
	random  *rand.Rand
	out     io.Writer
	details io.Writer // for each miss
}

var trials = map[string]struct {
	count int
	run   func(*trial) error
}{"complete": {2000, (*trial).complete}, "rename": {300, (*trial).rename}, "soak": {10000, (*trial).soak}}

func main() {
	count, seed := flag.Int("n", 0, "how many names, renamings or steps"), flag.Uint64("seed", 1, "the seed")
	verbose, keep := flag.Bool("v", false, "tell of each miss"), flag.String("keep", "", "a new folder for the copy, which then stays")
	args := flag.String("args", "", "the text of an elvisc.args for the copy, such as --patch-module java.sql=.")
	flag.Parse()
	if flag.NArg() != 2 || trials[flag.Arg(0)].run == nil {
		fmt.Fprintln(os.Stderr, "usage: editing [options] complete|rename|soak FOLDER")
		flag.PrintDefaults()
		os.Exit(2)
	}
	t := &trial{root: *keep, args: *args, count: *count, random: rand.New(rand.NewPCG(*seed, 0)), out: os.Stdout, details: io.Discard}
	if *verbose {
		t.details = os.Stdout
	}
	if err := t.runInCopy(flag.Arg(0), flag.Arg(1)); err != nil {
		fmt.Fprintln(os.Stderr, "editing:", err)
		os.Exit(1)
	}
}

func (t *trial) runInCopy(kind, folder string) (err error) {
	if t.root == "" {
		if t.root, err = os.MkdirTemp("", "editing"); err != nil {
			return err
		}
		defer func() { err = errors.Join(err, os.RemoveAll(t.root)) }()
	}
	if t.root, err = filepath.Abs(t.root); err != nil {
		return err
	}
	if err := copyFolder(folder, t.root); err != nil {
		return err
	}
	if t.args != "" {
		if err := os.WriteFile(filepath.Join(t.root, "elvisc.args"), []byte(t.args), 0o644); err != nil {
			return err
		}
	}
	if t.count == 0 {
		t.count = trials[kind].count
	}
	if t.Client, err = client.Start(client.Capable(t.root), nil); err != nil {
		return err
	}
	err = trials[kind].run(t)
	if _, logged := t.Messages(); len(logged) > 0 {
		err = errors.Join(err, fmt.Errorf("the server has logged %d faults, the first: %s", len(logged), logged[0]))
	}
	return errors.Join(err, t.Stop())
}

// copyFolder copies files as ones that can be written.
func copyFolder(from, to string) error {
	source := os.DirFS(from)
	return fs.WalkDir(source, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		} else if entry.IsDir() {
			return os.MkdirAll(filepath.Join(to, path), 0o755)
		}
		data, err := fs.ReadFile(source, path)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(to, path), data, 0o644)
	})
}

func say(w io.Writer, format string, args ...any) {
	_, _ = fmt.Fprintf(w, format+"\n", args...) // there is nowhere else to say it
}

func pick[T any](random *rand.Rand, list []T) T { return list[random.IntN(len(list))] }
