//go:build !linux

package output

// createUnnamed leaves all files to the caller where a file must have a name while it is written.
func createUnnamed(_ string, files []*File) (rest []*File) { return files }
