package options

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
	"elvisc/frontend/diag"
)

var argumentFiles = map[string][]string{
	"a b\tc\r\nd":                     {"a", "b", "c", "d"},
	"# all of it\na #b\nc#d":          {"a", "c#d"},
	`"a b" 'c "d"' e"f g"h ""`:        {"a b", `c "d"`, "ef gh", ""},
	`C:\dir\x "C:\\dir\tx" "\q"`:      {`C:\dir\x`, "C:\\dir\tx", "q"},
	"\"one \\\r\n    two\" \"open\nb": {"one two", "open", "b"},
	"@other é":                        {"@other", "é"},
}

func TestArgumentFileGrammar(t *testing.T) {
	for text, want := range argumentFiles {
		if got := splitFile(text); !slices.Equal(got, want) {
			t.Errorf("%q gives %q", text, got)
		}
	}
}

func TestArgumentFilesWithAMark(t *testing.T) {
	for _, text := range []string{"\xEF\xBB\xBF-g\r\né", "\xFF\xFE-\x00g\x00\r\x00\n\x00\xE9\x00"} {
		path := fixture.Write(t, t.TempDir(), "arguments", text)
		if got, err := ExpandFiles([]string{"@" + path, "@@x"}); err != nil || !slices.Equal(got, []string{"-g", "é", "@x"}) {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}

func TestArgumentFilesInACodePage(t *testing.T) {
	dir := t.TempDir()
	if got, err := ExpandFiles([]string{"@" + fixture.Write(t, dir, "comment", "-g # caf\xE9")}); err != nil || len(got) != 1 {
		t.Errorf("a comment gives %q, %v", got, err)
	}
	_, err := ExpandFiles([]string{"@" + fixture.Write(t, dir, "folder", "-d caf\xE9")})
	if err == nil || !strings.Contains(err.Error(), `"caf\xe9" is not UTF-8`) {
		t.Errorf("a folder gives %v", err)
	}
}

// FuzzArgumentFile holds that any words survive Quote, and that none makes the table panic.
func FuzzArgumentFile(f *testing.F) {
	for text := range argumentFiles {
		f.Add(text)
	}
	f.Add("-d x --release=11 -Xlint:all,-cast --add-exports a/b=c -g:lines -Xdoclint:all/public --patch-module a=b A.java")
	f.Fuzz(func(t *testing.T, text string) {
		words := splitFile(text)
		var quoted strings.Builder
		for _, word := range words {
			quoted.WriteString(Quote(word))
		}
		if again := splitFile(quoted.String()); !slices.Equal(again, words) {
			t.Errorf("%q comes back as %q", words, again)
		}
		_, _ = splitVariable(text)
		for o := defaults(); len(words) > 0; {
			used, err := o.take(words)
			if _, ours := errors.AsType[*Error](err); err != nil && !ours {
				t.Errorf("%q: %v", words, err)
			}
			words = words[max(used, 1):]
		}
	})
}

func settle(line string) (*Options, error) {
	o, err := Parse(strings.Fields(line))
	if err != nil {
		return nil, err
	}
	return o, o.Settle(21, &diag.List{})
}

func TestUsageErrors(t *testing.T) {
	for line, want := range map[string]string{
		"-d":                                    "-d requires an argument",
		"-cp=x":                                 "invalid flag: -cp=x",
		"-g:all":                                "invalid flag: -g:all",
		"-Xlint:nonsense":                       "invalid flag",
		"a-b":                                   "invalid flag: a-b",
		"--null-ops=some":                       "none, coin or all",
		"--workers 0":                           "bad value for --workers",
		"--release 22":                          "release version 22 not supported",
		"--release 7":                           "release version 7 not supported",
		"--release 11 -source 11":               "leave out --source",
		"-source 1.11":                          "invalid source release",
		"-target 17":                            "too old",
		"--release 8 -p x":                      "means nothing for target 8",
		"-bootclasspath x":                      "means nothing for target 21",
		"--enable-preview":                      "add --release",
		"--add-exports a=b":                     "bad value for --add-exports",
		"--add-modules a-b":                     "bad name",
		"--patch-module a=x --patch-module a=y": "more than once",
		"-m a -d x":                             "needs --module-source-path",
		"--module-source-path x":                "needs -d",
		"-processorpath a --processor-module-path b": "exclude each other",
		"--release 011": "release version 011 not supported",
		"--default-module-for-created-files a..b":                                   "bad name",
		"--default-module-for-created-files a,b":                                    "bad name",
		"--default-module-for-created-files a.int":                                  "bad name",
		"--default-module-for-created-files a._":                                    "bad name",
		"--default-module-for-created-files=":                                       "bad value",
		"--default-module-for-created-files a --default-module-for-created-files a": "more than once",
		"-Aa-b":     "must be a Java name",
		"-Xplugin:": "-Xplugin",
	} {
		_, err := settle(line)
		if e, ok := errors.AsType[*Error](err); !ok || e.Status != StatusUsage || !strings.Contains(e.Message, want) {
			t.Errorf("%s: %v", line, err)
		}
	}
}

func TestValues(t *testing.T) {
	t.Setenv("JDK_JAVAC_OPTIONS", `-encoding "a b" -source 1.8`)
	t.Setenv("CLASSPATH", "x"+string(filepath.ListSeparator))
	o, err := settle("B.java -g:vars -g -g:source, -Xlint:-cast,all, -J-Xmx1g -XDany --should-stop=ifError=FLOW A.java")
	if err != nil {
		t.Fatal(err)
	}
	if o.Encoding != "a b" || o.Source != 8 || o.Target != 21 || o.Debug != (Debug{Source: true, Vars: true}) ||
		!slices.Equal(o.Files, []string{"B.java", "A.java"}) || !slices.Equal(o.ClassPath, []string{"x", "."}) ||
		o.Lints["cast"] || !o.Lints["rawtypes"] || o.Lints["conditional-types"] {
		t.Errorf("%+v", o)
	}
}
