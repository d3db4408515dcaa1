package reader_test

import (
	"testing"

	"elvisc/classfile/reader"
	"elvisc/runtime/jdk"
)

// samples returns class files of the installed JDK that have, between them, every attribute that is decoded.
func samples(t testing.TB) map[string][]byte {
	home, err := jdk.Find()
	if err != nil {
		t.Fatal(err)
	}
	library, err := home.System()
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for name, dir := range map[string]string{
		"Deprecated": "java/lang", "Thread$State": "java/lang", "ConstantDesc": "java/lang/constant",
		"Map$Entry": "java/util", "Externalizable": "java/io", "ObjectStreamConstants": "java/io", "module-info": "",
	} {
		if files[name], err = library.Module("java.base").Find(dir, name+".class").Read(); err != nil {
			t.Fatal(err)
		}
	}
	return files
}

// decodeAll applies every decoder to every attribute, whatever its name.
func decodeAll(c *reader.Class) {
	tables := []reader.Attributes{c.Attributes}
	for _, m := range append(c.Fields(), c.Methods()...) {
		_, _ = m.Name.String(), m.Descriptor.String()
		tables = append(tables, m.Attributes)
	}
	_, _, _ = c.Name(), c.Super(), c.Interfaces()
	_, _ = c.Module()
	for _, table := range tables {
		for a := range table.All {
			_, _ = a.Text()
			_, _ = a.Constant()
			_, _ = a.Classes()
			_, _ = a.InnerClasses()
			_, _ = a.Components()
			_, _ = a.Annotations()
			_, _ = a.ParameterAnnotations()
			_, _ = a.TypeAnnotations()
			_, _ = a.Parameters()
			_, _ = a.EntryVariables()
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, data := range samples(f) {
		f.Add(data)
	}
	f.Fuzz(func(_ *testing.T, data []byte) {
		if c, err := reader.Parse(data); err == nil {
			decodeAll(c)
		}
	})
}

func TestEveryTruncationIsAnError(t *testing.T) {
	for name, data := range samples(t) {
		for size := range len(data) {
			if _, err := reader.Parse(data[:size:size]); err == nil {
				t.Fatalf("%s is accepted with %d of its %d bytes", name, size, len(data))
			}
		}
	}
}

func TestModule(t *testing.T) {
	c, err := reader.Parse(samples(t)["module-info"])
	if err != nil {
		t.Fatal(err)
	}
	if m, err := c.Module(); err != nil || !m.Name.Is("java.base") || len(m.Requires) != 0 || len(m.Exports) < 50 {
		t.Errorf("%v, %v", m, err)
	}
}

func TestModifiedUTF8(t *testing.T) {
	for modified, want := range map[string]string{
		"plain é": "plain é", "a\xC0\x80b": "a\x00b", "\xED\xA0\xBD\xED\xB8\x80": "😀", "\xED\xA0\xBDx": "\xED\xA0\xBDx",
	} {
		if got := reader.Text(modified).String(); got != want {
			t.Errorf("%q gives %q", modified, got)
		}
	}
}
