package lsp_test

import (
	"path/filepath"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/lsp/protocol"
)

const (
	account = `import lombok.*;
@Data @Builder @ToString(of = {"owner", "isOpen"})
class Account {
    /** Who holds it. */
    private String owner;
    private boolean isOpen;
    @Singular private java.util.List<String> notes;
    @SneakyThrows int size(@NonNull String text) {
        val length = text.length();
        return length + getOwner().length();
    }
}`
	bank = `class Bank {
    String open() {
        Account a = Account.builder().owner("Ann").note("new").clearNotes().build();
        a.setOpen(a.isOpen());
        a.setOwner(a?.getOwner());
        return a.toString();
    }
}`
)

func editLombok(t *testing.T, more ...string) *editor {
	t.Helper()
	args := `-cp "` + filepath.ToSlash(fixture.Lombok(t)) + `"` + "\n"
	return edit(t, append([]string{"elvisc.args", args, "Account.java", account, "Bank.java", bank}, more...)...)
}

func TestLombokMembersAreRenamedWithTheirField(t *testing.T) {
	e := editLombok(t)
	e.put("Account.java", account)
	same(t, e.codes("Account.java"), "")
	holder := strings.NewReplacer("owner", "holder", "Owner", "Holder")
	same(t, e.renamed(e.find("Account.java", "String ‸owner"), "holder"), holder.Replace(account+"\n"+bank))
	same(t, e.renamed(e.find("Bank.java", ".‸owner("), "holder"), holder.Replace(bank+"\n"+account))
	contains(t, e.renamed(e.find("Account.java", "‸isOpen;"), "active"), `"active"}`, "a.setActive(a.isActive());")
	contains(t, e.renamed(e.find("Account.java", "‸notes;"), "entries"), `.entry("new").clearEntries()`)
	contains(t, e.renamed(e.find("Account.java", "‸notes;"), "data"), "refused: Lombok would generate nothing in place of note")
	contains(t, e.renamed(e.find("Bank.java", "‸getOwner"), "holder"), "refused: getOwner is not declared in the text")
	contains(t, e.renamed(e.find("Account.java", "val ‸length"), "n"), "val n = text.length();", "return n + ")
}

func TestLombokMembersLeadToTheirField(t *testing.T) {
	e := editLombok(t)
	for _, c := range []struct{ method, file, at, want string }{
		{"definition", "Bank.java", "‸getOwner", "Account.java:5:owner"},
		{"definition", "Bank.java", "‸setOpen", "Account.java:6:isOpen"},
		{"definition", "Bank.java", ".‸note(", "Account.java:7:notes"},
		{"definition", "Account.java", "return ‸length", "Account.java:9:length"},
		{"references", "Account.java", "‸getOwner", "Account.java:10:getOwner Bank.java:5:getOwner"},
		{"references", "Account.java", "String ‸text", "Account.java:9:text"},
	} {
		same(t, e.places(ask[[]protocol.Location](e, c.method, e.find(c.file, c.at))), c.want)
	}
	contains(t, ask[protocol.Hover](e, "hover", e.find("Bank.java", "‸getOwner")).Contents.Value, "String getOwner()", "Who holds it.")
	var outline []string
	for _, member := range ask[[]protocol.DocumentSymbol](e, "documentSymbol", e.find("Account.java", "class"))[0].Children {
		outline = append(outline, member.Name)
	}
	same(t, len(outline), 4)
}

func TestLombokMembersAreCompleted(t *testing.T) {
	e := editLombok(t)
	offered := func(file, text string) string {
		return strings.Join(labelsOf(ask[protocol.CompletionList](e, "completion", e.put(file, text))), " ")
	}
	contains(t, offered("Bank.java", "class Bank { void m(Account a) { a?.‸ } }"), "getOwner", "setOpen")
	contains(t, offered("Bank.java", "class Bank { Object o = Account.builder().owner(null).‸; }"), "note ", "clearNotes", "build")
	contains(t, offered("Account.java", strings.Replace(account, "return length +", "text.len‸\n        return length +", 1)), "length")
	contains(t, offered("Account.java", strings.Replace(account, "private boolean", "private Stri‸\n    private boolean", 1)), "String")
}

func TestLombokFollowsEditsAndItsConfiguration(t *testing.T) {
	e := editLombok(t,
		"Vault.java", "class Vault { @lombok.experimental.Delegate Account account; String s = getOwner(); }",
		"A.java", "", "B.java", "class B { lombok.val source; }") // which makes the stand-in for val a source
	e.awaitCodes("Vault.java", "")
	fixture.Write(t, e.root, "lombok.config", "lombok.accessors.fluent = true")
	e.awaitCodes("Vault.java", "cannot-find-symbol")
	e.put("Account.java", strings.Replace(account, "private String owner;", "private String owner, getOwner;", 1))
	e.awaitCodes("Vault.java", "")
	e.put("A.java", "@lombok.Data interface A { int n = true; }")
	same(t, e.codes("A.java"), "lombok-misuse incompatible-types")
	const uses = "import lombok.*;\nclass A { void m() { val ‸n = 1; } }"
	same(t, e.acted("import java.io.File;\n"+uses, "Organise"), strings.Replace(uses, "‸", "", 1))
}
