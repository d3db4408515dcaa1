package project

import (
	"context"
	_ "embed"
	"os"
	"path/filepath"
	"strings"
)

//go:embed describe.gradle
var initScript []byte

// askGradle runs Gradle with describe.gradle. It uses no daemon, so that nothing outlives it,
// and turns off what would skip or forbid the script's look at all projects.
func askGradle(ctx context.Context, s *survey) error {
	program, err := s.program("gradlew", ".bat", "gradle")
	if err != nil {
		return err
	}
	script := filepath.Join(s.scratch, "describe.gradle")
	if err := os.WriteFile(script, initScript, 0o600); err != nil {
		return err
	}
	output, err := s.run(ctx, program, "--no-daemon", "--quiet", "--console=plain", "--no-configure-on-demand", "--init-script", script,
		"-Dorg.gradle.configuration-cache=false", "-Dorg.gradle.unsafe.configuration-cache=false",
		"-Dorg.gradle.isolated-projects=false", "-Dorg.gradle.unsafe.isolated-projects=false", ":elviscDescribeAll")
	return explained(gradleReason(output), err)
}

// gradleReason returns the head of Gradle's account of what went wrong, as one line.
func gradleReason(output string) string {
	_, account, found := strings.Cut(strings.ReplaceAll(output, "\r", ""), "* What went wrong:\n")
	if !found {
		return firstLine(output)
	}
	account, _, _ = strings.Cut(account, "\n\n")
	var parts []string
	for text := range strings.Lines(account) {
		if text = strings.TrimSpace(text); len(parts) < 2 || strings.HasPrefix(text, "> ") && len(parts) < 4 {
			parts = append(parts, strings.TrimPrefix(text, "> "))
		}
	}
	return strings.Join(parts, " ")
}
