package shapes

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
)

func TestTheNullInABigMethodIsFound(t *testing.T) {
	for _, shape := range NullShapes {
		t.Run(shape.Name, func(t *testing.T) {
			dir := t.TempDir()
			file := fixture.Write(t, dir, "Main.java", shape.Text(shape.Size))
			var log bytes.Buffer
			result := driver.Run([]string{"-Xlint:nullness", "-d", dir, file}, io.Discard, &log)
			if result.Status != 0 || strings.Count(log.String(), "[nullness]") != 1 {
				t.Errorf("status %d\n%.1000s", result.Status, &log)
			}
		})
	}
}
