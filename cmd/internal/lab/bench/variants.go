package main

import (
	"slices"
)

// The rows that hold elvisc against itself.

// withRelease compares one file under --release 17, which reads lib/ct.sym, with one without.
func (b *bench) withRelease() error {
	w, err := b.workload("small")
	if err != nil {
		return err
	}
	plain := slices.Concat([]string{b.elvisc}, w.args)
	return b.against("one small file, --release 17", "elvisc without it", slices.Concat(plain, []string{"--release", "17"}), plain)
}

// intoJar compares writing java.base to a jar with writing it to a folder.
func (b *bench) intoJar() error {
	w, err := b.workload("java.base")
	if err != nil {
		return err
	}
	plain := slices.Concat([]string{b.elvisc}, w.args)
	return b.against(w.title+", into a jar", "elvisc into a folder", slices.Concat(plain, []string{jarOutput}), plain)
}

func (b *bench) against(work, peer string, ours, theirs []string) error {
	samples, err := b.inTurn(b.jdk25, thoroughly, ours, theirs)
	if err == nil {
		row(work, samples[0], peer, samples[1])
	}
	return err
}
