package project

import (
	"context"
	"fmt"
)

// Learn asks the build tool at root how it compiles, which RUNS THE PROJECT'S CODE and may
// take minutes. It stops the tool when ctx ends. Open returns the same from then on, until
// a build file changes. An error says in one line why the tool gave no answer.
func Learn(_ context.Context, root string) (*Project, error) {
	return nil, fmt.Errorf("%s cannot be asked yet", Tool(root))
}

func recall(context.Context, string) *Project { return nil }
