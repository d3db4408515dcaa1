PREFIX  ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)

# The tag leaves out urfave/cli's man-page writer, which takes a millisecond to start.
BUILD = CGO_ENABLED=0 go build -trimpath -tags urfave_cli_no_docs \
	-ldflags '-s -w -X elvisc/cmd/internal/driver.version=$(VERSION)'
PLATFORMS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64
SHARE = $(DESTDIR)$(PREFIX)/share

.PHONY: build test lint generate integration corpus bench fuzz vsix install uninstall dist clean

build: ## bin/elvisc and bin/elvisc-conform
	$(BUILD) -o bin/ ./cmd/elvisc ./cmd/elvisc-conform

test: ## the Go tests and the cases in testdata/; needs Go and a JDK 17 or later
	go test ./...

lint: ## needs golangci-lint 2
	go vet -tags integration ./...
	golangci-lint run

generate: ## the parser, from Java.g4; needs npm and java
	go generate ./frontend/parser

integration: ## Maven, Ant, Gradle, Bazel, processors, Neovim and installing; .ci/run lists the Debian packages
	go test -tags integration -count=1 -timeout 30m -v ./cmd/internal/lab/integration ./cmd/internal/lab/annotated
	go test -tags integration -count=1 -run 'Maven|Gradle' ./cmd/internal/project

corpus: build ## compiles the JDK's own sources and compares with javac; MODULES="java.sql ..." for a few
	cmd/internal/lab/corpus/run bin/elvisc $(MODULES)

bench: build ## times elvisc against javac and ecj; BENCH="-runs 5 java.xml" for less
	go run ./cmd/internal/lab/bench -elvisc bin/elvisc $(BENCH)

FUZZTIME ?= 10m
fuzz: ## each fuzz target in turn
	@set -e; for package in $$(grep -rl --include='*_test.go' '^func Fuzz' . | xargs -n1 dirname | sort -u); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s $$package; done; done

vsix: ## build/elvisc.vsix, the extension for VS Code; needs Node.js 20 and npm
	mkdir -p build
	cd cmd/vscode && npm ci && npm run package -- --out ../../build/elvisc.vsix

install: build
	install -d "$(DESTDIR)$(PREFIX)/bin" "$(SHARE)/elvisc" "$(SHARE)/bash-completion/completions" \
		"$(SHARE)/zsh/site-functions" "$(SHARE)/fish/vendor_completions.d"
	install -m 755 bin/elvisc bin/elvisc-conform "$(DESTDIR)$(PREFIX)/bin"
	install -m 644 docs/elvisc.bzl "$(SHARE)/elvisc"
	bin/elvisc completion bash >"$(SHARE)/bash-completion/completions/elvisc"
	bin/elvisc completion zsh >"$(SHARE)/zsh/site-functions/_elvisc"
	bin/elvisc completion fish >"$(SHARE)/fish/vendor_completions.d/elvisc.fish"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/elvisc" "$(DESTDIR)$(PREFIX)/bin/elvisc-conform" "$(SHARE)/elvisc/elvisc.bzl" \
		"$(SHARE)/bash-completion/completions/elvisc" "$(SHARE)/zsh/site-functions/_elvisc" \
		"$(SHARE)/fish/vendor_completions.d/elvisc.fish"

dist: ## an archive for each of PLATFORMS, and their checksums, in dist/
	rm -rf dist
	@set -e; for platform in $(PLATFORMS); do \
		name=elvisc-$(VERSION)-$$platform; echo $$name; \
		GOOS=$${platform%-*} GOARCH=$${platform#*-} $(BUILD) -o dist/$$name/bin/ ./cmd/elvisc ./cmd/elvisc-conform; \
		cp -R README.md docs testdata/coin/Proposal.java dist/$$name/; \
		go run ./cmd/internal/notices dist/$$name/bin/* >dist/$$name/THIRD-PARTY-NOTICES.txt; \
		case $$platform in \
			windows-*) (cd dist && zip -qr $$name.zip $$name);; \
			*) tar -C dist -czf dist/$$name.tar.gz $$name;; \
		esac; \
		rm -r dist/$$name; \
	done
	cd dist && if command -v sha256sum >/dev/null; then sha256sum elvisc-*; else shasum -a 256 elvisc-*; fi >SHA256SUMS

clean:
	rm -rf bin dist build cmd/vscode/out cmd/vscode/node_modules
