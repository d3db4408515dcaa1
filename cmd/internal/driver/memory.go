package driver

// The heap may grow by this much beyond what the collector would allow.
const (
	minHeadroom           = 24 << 20
	maxHeadroom           = 384 << 20
	headroomPerSourceByte = 8
)

// relaxCollector lets the heap grow in step with the sources before garbage is
// collected. A compilation starts with an empty heap and keeps most of what it
// allocates at first, so the early collections find nothing. The ballast counts
// as live, which puts them off, but is never touched and so takes no memory.
func (s *Session) relaxCollector(sourceBytes int64) {
	if s.ballast == nil && Exclusive {
		s.ballast = make([]byte, min(minHeadroom+headroomPerSourceByte*sourceBytes, maxHeadroom))
	}
}

// Exclusive says that the process runs one compilation and nothing else.
var Exclusive bool
