package parser

import (
	"math"
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// ParseDraft is Parse for a file that is being typed. Where a statement or declaration
// does not parse, it supplies the tokens that are missing (a syntax.Hole for a name,
// expression or type), drops those that fit nowhere, and parses it again. The tree can be
// checked. It reports nothing: the errors of the text are those that Parse reports.
//
// A caret, unless it is source.NoPos, is where the user types. After a dot or a double colon
// it gets a hole even if the next line would parse as the rest of the expression.
func ParseDraft(file *source.File, release int, caret source.Pos) *syntax.File {
	w := workers.Get().(*worker)
	r := &reporter{diags: &diag.List{File: file}, release: release}
	w.lexer.lex(file, r)
	d := &draft{file: file, text: file.Text, tokens: slices.Clone(w.lexer.tokens), budget: maxMends, lexical: r.diags.Items}
	d.replaceBadTokens()
	d.openAt(caret)
	var best *syntax.File
	least := math.MaxInt
	for _, way := range d.waysToBalance() {
		layout := way.doubt
		if layout >= least {
			break
		}
		way.budget = min(way.budget, least-layout)
		if tree, cost := w.parseDraft(way, release); layout+cost < least {
			best, least = tree, layout+cost
		}
	}
	workers.Put(w)
	return best
}

// parseDraft parses tokens whose braces are balanced. The cost is a measure of what else had to be mended.
func (w *worker) parseDraft(d *draft, release int) (tree *syntax.File, cost int) {
	r, budget := &reporter{diags: &diag.List{File: d.file}, release: release}, d.budget
	tree = &syntax.File{Source: d.file}
	w.parser.begin(tree, &lexer{tokens: d.appendPaired(nil, 0), literals: slices.Clone(w.lexer.literals)}, r)
	w.parser.draft = d
	w.parser.CompilationUnit()
	w.parser.forget()

	for _, item := range slices.Concat(d.lexical, r.diags.Items) {
		if item.Code.Severity == diag.Error {
			d.damaged(item.Pos, item.Pos)
		}
	}
	tree.Damaged = d.damage
	return tree, budget - d.budget + strayMemberCost*dropStrayMembers(tree)
}

// dropStrayMembers drops and counts the methods and fields outside all classes of a file in a package.
// That cannot be a compact file (JLS 7.3), and its classes would be members of the implicit one.
func dropStrayMembers(tree *syntax.File) (count int) {
	if tree.Package == nil || len(tree.Classes) != 1 || tree.Classes[0].Kind != syntax.ImplicitClass {
		return 0
	}
	members := tree.Classes[0].Members
	tree.Classes = nil
	for _, m := range members {
		if class, ok := m.(*syntax.ClassDecl); ok {
			tree.Classes = append(tree.Classes, class)
		} else {
			tree.Damaged, count = append(tree.Damaged, *m.Where()), count+1
		}
	}
	return count
}

const (
	// maxMends bounds the repairs of one file, each of which copies its tokens.
	// After that, what does not parse is dropped, as Parse does.
	maxMends = 1000
	// maxSupplied bounds the tokens that are supplied in one place.
	maxSupplied = 100
	// Among the ways to balance braces, a dropped brace and a member outside all classes count for so many repairs.
	droppedBraceCost, strayMemberCost = 20, 5
)

// A draft is the tokens of a file as mended so far. The parser works on a copy, since it retags and splits them.
type draft struct {
	file    *source.File
	text    []byte
	tokens  []token
	budget  int // how many more repairs may be made
	doubt   int // what speaks against the way its braces are balanced, counted in repairs
	damage  []syntax.Span
	lexical []*diag.Diagnostic // what the lexer reported
}

// damaged notes a place, as part of the last one if that begins with it.
func (d *draft) damaged(start, end source.Pos) {
	if n := len(d.damage) - 1; n >= 0 && d.damage[n].Start == start {
		d.damage[n].End = max(d.damage[n].End, end)
		return
	}
	d.damage = append(d.damage, syntax.Span{Start: start, At: start, End: end})
}

func (t *token) isSupplied() bool { return t.start == t.end && t.kind != tEOF }

// replaceBadTokens makes a hole of what the lexer could not read, such as a string without its end.
func (d *draft) replaceBadTokens() {
	for i := range d.tokens {
		if t := &d.tokens[i]; t.kind == tBAD {
			d.damaged(t.start, t.end)
			*t = token{kind: tIDENT, start: t.start, end: t.start, value: int32(syntax.Hole)}
		}
	}
}

// openAt puts a hole at the caret, if that follows a dot or double colon and touches no word.
func (d *draft) openAt(caret source.Pos) {
	i := slices.IndexFunc(d.tokens, func(t token) bool { return t.start >= caret })
	if i <= 0 {
		return
	}
	before, after := d.tokens[i-1], d.tokens[i]
	touchesWord := after.start == caret && (after.kind == tIDENT || after.kind.isKeyword())
	if (before.kind == tDOT || before.kind == tCOLONS) && before.end <= caret && !touchesWord {
		if after.kind == tIDENT && d.beginsLine(&after) { // or the two would be a type and a variable
			d.tokens = slices.Insert(d.tokens, i, token{kind: tBAD, start: caret, end: caret})
		}
		d.tokens = slices.Insert(d.tokens, i, token{kind: tIDENT, start: caret, end: caret, value: int32(syntax.Hole)})
		d.damaged(caret, caret)
	}
}

// supply inserts tokens without width before the one at i. They stand after the blanks
// that follow the token before, so that a caret there is inside what they complete.
func (d *draft) supply(i int, kinds ...kind) {
	var pos source.Pos
	if i > 0 {
		pos = d.tokens[i-1].end
	}
	for pos < d.tokens[i].start && (d.text[pos] == ' ' || d.text[pos] == '\t') {
		pos++
	}
	for n, k := range kinds {
		t := token{kind: k, start: pos, end: pos}
		if k == tIDENT {
			t.value = int32(syntax.Hole)
		}
		d.tokens = slices.Insert(d.tokens, i+n, t)
	}
}

// appendPaired appends the tokens from first on to those before it, and pairs their brackets.
func (d *draft) appendPaired(before []token, first int) []token {
	l := lexer{tokens: before}
	for _, t := range d.tokens[first:] {
		if t.kind.isOpening() {
			t.value, l.open = 0, append(l.open, int32(len(l.tokens)))
		} else if t.kind.isClosing() {
			l.closeBracket(t.kind)
		}
		l.tokens = append(l.tokens, t)
	}
	return l.tokens
}

// mend makes one repair to the statement, case or declaration that begins at first and has
// failed at the next token, and goes back to first. It reports false if it knows none.
// No repair adds or drops a brace without its partner.
func (p *builder) mend(first int, missing []kind) bool {
	d, s := p.draft, &p.stream
	failed := s.at
	if d.budget--; d.budget < 0 || p.exhausted() {
		return false
	}
	start, end := d.tokens[first].start, d.tokens[failed].start
	supplied := 0
	for supplied < failed-first && d.tokens[failed-1-supplied].isSupplied() {
		supplied++
	}
	switch line, k := p.nextStatementLine(first, failed), d.tokens[failed].kind; {
	case line != failure:
		d.supply(line, tBAD) // fits no rule, so all that is open gets completed before it
		end = d.tokens[line].start
	case missing != nil && failed > first && supplied < maxSupplied:
		d.supply(failed, missing...)
		end = d.tokens[failed].start
	case k == tEOF || k == tRBRACE:
		return false
	case k == tLBRACE:
		d.tokens = slices.Delete(d.tokens, failed, p.skipToken(failed))
	default:
		d.tokens = slices.Delete(d.tokens, failed, failed+1)
	}
	d.damaged(start, end)
	// The brackets around the statement close after the repair.
	for i, added := 0, len(d.tokens)-len(s.tokens); i < first; i++ {
		if t := &s.tokens[i]; t.kind.isOpening() && int(t.value) >= first {
			t.value = int32(max(int(t.value)+added, first))
		}
	}
	s.tokens = d.appendPaired(s.tokens[:first], first)
	if s.Seek(first); first > 0 {
		s.end = s.last().end
	}
	return true
}

// nextStatementLine returns the first token up to failed that, by its indentation, begins
// another statement than the one at first. That one was left unfinished:
//
//	print(total,
//	int count = 0;
func (p *builder) nextStatementLine(first, failed int) int {
	d := p.draft
	first = p.skipAnnotations(first)
	if k := p.kindAt(first); first >= failed || k == tCASE || k == tDEFAULT {
		return failure
	}
	indent := d.indentOfLine(d.tokens[first].start)
	for i := first + 1; i <= failed; i++ {
		switch t := &d.tokens[i]; t.kind {
		case tBAD:
			return failure
		case tLBRACE:
			i = p.skipToken(i) - 1
		case tRBRACE, tRPAREN, tDOT, tELSE, tCATCH, tFINALLY, tWHILE, tEXTENDS, tIMPLEMENTS, tTHROWS, tEOF:
		default:
			if d.beginsLine(t) && d.indentOfLine(t.start) <= indent && !d.tokens[i-1].kind.isModifier() {
				return i
			}
		}
	}
	return failure
}

// completion returns what to supply where the grammar wants a token of the kind want.
// It is nil if the token that stands there should go instead.
func (p *builder) completion(want kind) []kind {
	rule, next := p.frame().rule, p.stream.next
	inClosedList := (rule == rule_parameters || rule == rule_arguments) && p.first().kind == tLPAREN && p.first().value != 0
	switch {
	case want == tRPAREN && inClosedList && (next == tIDENT || next.isPrimitive()):
		return []kind{tCOMMA}
	case want == tLBRACE:
		return []kind{tLBRACE, tRBRACE}
	case want == tCASE_ARROW:
		return []kind{tARROW}
	case want == tRBRACE || want >= tBAD:
		return nil
	}
	return []kind{want}
}
