package protocol

import (
	"net/url"
	"path/filepath"
	"runtime"
	"strings"
)

// A URI names a document.
type URI string

// FileURI returns the URI of an absolute path.
func FileURI(path string) URI {
	u := url.URL{Scheme: "file", Path: filepath.ToSlash(path)}
	if share, isShare := strings.CutPrefix(u.Path, "//"); isShare && runtime.GOOS == "windows" {
		u.Host, u.Path, _ = strings.Cut(share, "/")
	}
	if !strings.HasPrefix(u.Path, "/") {
		u.Path = "/" + u.Path
	}
	return URI(u.String())
}

// Path returns the clean, absolute path of a file URI, and false for any other.
func (uri URI) Path() (string, bool) {
	u, err := url.Parse(string(uri))
	if err != nil || u.Scheme != "file" || u.Path == "" {
		return "", false
	}
	path := u.Path
	if runtime.GOOS == "windows" {
		if u.Host != "" {
			path = "//" + u.Host + path
		} else if len(path) > 2 && path[2] == ':' {
			path = strings.ToUpper(path[1:2]) + path[2:]
		}
	}
	return filepath.Clean(filepath.FromSlash(path)), true
}
