package lsp_test

import "testing"

func TestUnderlines(t *testing.T) {
	e := edit(t, "A.java", "class A {}")
	for member, want := range map[string]string{
		`int n = "".trim();`:                    `"".trim()`,
		`int n = 1 + "a";`:                      `1 + "a"`,
		"int n = 1\n+ \"a\";":                   `+`,
		`Object o = new A(1);`:                  `new A(1)`,
		`int n = "".lenght();`:                  `lenght`,
		`static class R implements Runnable {}`: `R`,
	} {
		e.put("A.java", "class A { "+member+" }")
		diagnostics, err := e.Diagnostics(e.path("A.java"))
		e.must(err)
		same(t, len(diagnostics), 1)
		same(t, e.spelling(e.path("A.java"), diagnostics[0].Range), want)
	}
}
