#!/bin/sh
# Remakes java_parser.go from Java.g4. Needs java, and npm unless ANTLR_JAR
# names the ANTLR 4.13 tool or an earlier run has left it in the cache.
set -eu
cd "$(dirname "$0")"

cache=${XDG_CACHE_HOME:-$HOME/.cache}/elvisc/antlr
jar=${ANTLR_JAR:-$cache/node_modules/antlr4ng-cli/antlr4-4.13.2-SNAPSHOT-complete.jar}
if [ -z "${ANTLR_JAR:-}" ] && [ ! -f "$jar" ]; then
	mkdir -p "$cache"
	npm install --silent --ignore-scripts --no-audit --no-fund --prefix "$cache" antlr4ng-cli@2.0.0
fi

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
java -XX:TieredStopAtLevel=1 -jar "$jar" -Dlanguage=Go -Werror -no-listener -package parser -o "$out" Java.g4
go run ./slim "$out/java_parser.go" java_parser.go
