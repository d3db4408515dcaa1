package driver

// Unreadable returns the elements of the paths that cannot be opened. While there is one, nothing is checked.
func (w *Workspace) Unreadable() (paths []string) {
	for _, fault := range w.session.opener.Faults {
		paths = append(paths, fault.Path)
	}
	return paths
}

// IsRewritten reports whether a jar has been written to since w was opened, which makes w void.
func (w *Workspace) IsRewritten() bool { return len(w.session.opener.Rewritten()) > 0 }
