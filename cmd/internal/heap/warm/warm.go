// Package warm maps the program's own pages, and the start of its heap, in a few
// system calls. Left to fault in one by one, they take longer than compiling a
// small file does. It works by being imported, and imports next to nothing, so
// that it runs before most other packages are initialised. It acts only on Linux.
package warm
