package project

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"elvisc/cmd/internal/driver"
)

//go:embed Describer.java
var describerSource []byte

// askMaven runs Maven with Describer.java as an extension, compiled against that Maven's own jars.
func askMaven(ctx context.Context, s *survey) error {
	program, err := s.program("mvnw", ".cmd", "mvn")
	if err != nil {
		return err
	}
	version, err := s.run(ctx, program, "--batch-mode", "--version")
	if err != nil {
		return explained(mavenReason(version), err)
	}
	_, home, found := strings.Cut(version, "Maven home: ")
	if !found {
		return errors.New("mvn --version does not say where Maven is installed")
	}
	home, _, _ = strings.Cut(home, "\n")
	extension, err := buildDescriber(s.scratch, strings.TrimSpace(home))
	if err != nil {
		return err
	}
	// A build cache would take this run, which compiles nothing, for a build.
	output, err := s.run(ctx, program, "--batch-mode", "--quiet", "-Dstyle.color=never", "-Dmaven.ext.class.path="+extension,
		"-Dmaven.build.cache.enabled=false", "-Ddevelocity.cache.local.enabled=false", "-Ddevelocity.cache.remote.enabled=false",
		"test-compile")
	return explained(mavenReason(output), err)
}

// buildDescriber returns a folder under scratch that holds the extension.
func buildDescriber(scratch, mavenHome string) (string, error) {
	classes, file := filepath.Join(scratch, "extension"), filepath.Join(scratch, "Describer.java")
	index := filepath.Join(classes, "META-INF", "sisu", "javax.inject.Named")
	if err := errors.Join(os.MkdirAll(filepath.Dir(index), 0o700),
		os.WriteFile(index, []byte("Describer\n"), 0o600), os.WriteFile(file, describerSource, 0o600)); err != nil {
		return "", err
	}
	jars := joinPath([]string{filepath.Join(mavenHome, "lib", "*"), filepath.Join(mavenHome, "boot", "*")})
	var report bytes.Buffer
	if driver.Run([]string{"--release", "8", "-nowarn", "-proc:none", "-cp", jars, "-d", classes, file}, &report, &report).Status != 0 {
		return "", fmt.Errorf("the Maven in %s cannot be extended: %s", mavenHome, firstLine(report.String()))
	}
	return classes, nil
}

// mavenReason returns the line of Maven's output that says best why it failed.
func mavenReason(output string) string {
	for text := range strings.Lines(output) {
		reason, isError := strings.CutPrefix(text, "[ERROR]")
		if !isError {
			reason, isError = strings.CutPrefix(text, "[FATAL]")
		}
		reason, _, _ = strings.Cut(reason, " -> [Help")
		if reason = strings.TrimSpace(reason); isError && reason != "" && !strings.HasSuffix(reason, "POMs:") {
			return reason
		}
	}
	return firstLine(output)
}
