package annotated

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Usual returns sources by their paths, with classes as applications have them: entities, values and services.
func Usual(classes int) map[string]string {
	g := generator{Rand: rand.New(rand.NewPCG(1, 0))}
	files := map[string]string{"lombok.config": "config.stopBubbling = true\n"}
	for i := range classes {
		pkg, name, earlier := fmt.Sprint("p", i/perPackage), fmt.Sprint("C", i), "String"
		if i%perPackage > 0 {
			earlier = fmt.Sprint("C", i-1)
		}
		var body strings.Builder
		notes, final := g.pick("@Data @Builder @NoArgsConstructor @AllArgsConstructor", "@Value @Builder", "@Data", "@Getter @Setter @ToString"), ""
		if i%5 == 4 {
			notes, final = "@Log @RequiredArgsConstructor", "final "
			body.WriteString("    String run(@NonNull String input) {\n        log.info(input);\n        return input + field0;\n    }\n")
		}
		for f := range 3 + g.IntN(6) {
			fmt.Fprintf(&body, "    private %s%s field%d;\n", final, g.pick("String", "String", "int", "long", "boolean", "Long", "List<String>", earlier), f)
		}
		files[pkg+"/"+name+".java"] = "package " + pkg + ";\n\nimport java.util.List;\nimport lombok.*;\nimport lombok.extern.java.Log;\n\n" +
			notes + "\npublic class " + name + " {\n" + body.String() + "}\n"
	}
	return files
}
