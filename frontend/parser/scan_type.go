package parser

// The scanner looks ahead without building anything. A skip function returns
// the index after what it has skipped, or failure if that is not there.

const failure = 0

func (p *builder) kindAt(i int) kind { return p.stream.tokens[i].kind }

// mark makes the grammar see k next: a marker before the next token, or that token retagged.
func (p *builder) mark(k kind) { p.stream.next = k }

func (p *builder) markIf(next, k kind) {
	if p.stream.next == next {
		p.mark(k)
	}
}

// until announces an item of a list, unless the token that ends the list is next.
func (p *builder) until(end kind) {
	if next := p.stream.next; next != end && next != tEOF {
		p.mark(tITEM)
	}
}

// skipToken skips one token or, for an opening bracket, all up to its partner. It never fails.
func (p *builder) skipToken(i int) int {
	if t := &p.stream.tokens[i]; t.kind.isOpening() && t.value != 0 {
		return int(t.value) + 1
	}
	return i + 1
}

// skipName skips a qualified name that begins with the identifier at i.
func (p *builder) skipName(i int) int {
	for i++; p.kindAt(i) == tDOT && p.kindAt(i+1) == tIDENT; i += 2 {
	}
	return i
}

// skipAnnotations skips any number of annotations. It never fails.
func (p *builder) skipAnnotations(i int) int {
	for p.kindAt(i) == tAT && p.kindAt(i+1) == tIDENT {
		if i = p.skipName(i + 1); p.kindAt(i) == tLPAREN {
			i = p.skipToken(i)
		}
	}
	return i
}

func (p *builder) skipType(i int) int {
	i = p.skipAnnotations(i)
	if p.kindAt(i).isPrimitive() {
		return p.skipDimensions(i + 1)
	}
	if p.kindAt(i) != tIDENT {
		return failure
	}
	for {
		i++
		if p.kindAt(i) == tLT {
			if i = p.skipTypeArguments(i); i == failure {
				return failure
			}
		}
		if p.kindAt(i) != tDOT {
			return p.skipDimensions(i)
		}
		member := p.skipAnnotations(i + 1)
		if p.kindAt(member) != tIDENT {
			return i
		}
		i = member
	}
}

func (p *builder) skipDimensions(i int) int {
	for {
		bracket := p.skipAnnotations(i)
		if p.kindAt(bracket) != tLBRACKET || p.kindAt(bracket+1) != tRBRACKET {
			return i
		}
		i = bracket + 2
	}
}

// skipTypeArguments skips from the < at start to its >. It records the answer
// in every < that it passes, so that no token is scanned twice.
func (p *builder) skipTypeArguments(start int) int {
	tokens := p.stream.tokens
	if tokens[start].flags&isScanned != 0 {
		return int(tokens[start].value)
	}
	p.angles = p.angles[:0]
	for i := start; ; i++ {
		i = p.skipAnnotations(i)
		closed := 0
		switch k := tokens[i].kind; k {
		case tLT:
			tokens[i].flags |= isScanned
			p.angles = append(p.angles, i)
		case tGT:
			closed = 1
		case tSHR:
			closed = 2
		case tUSHR:
			closed = 3
		case tLBRACKET:
			i++
			if tokens[i].kind != tRBRACKET {
				return failure
			}
		case tIDENT, tDOT, tCOMMA, tQUESTION, tEXTENDS, tSUPER:
		default:
			if !k.isPrimitive() {
				return failure
			}
		}
		if closed > len(p.angles) {
			return failure
		}
		if closed > 0 {
			outer := len(p.angles) - closed
			tokens[p.angles[outer]].value = int32(i + 1)
			p.angles = p.angles[:outer]
			if outer == 0 {
				return i + 1
			}
		}
	}
}

// afterAnnotations returns the index of the next token that is not part of an annotation.
func (p *builder) afterAnnotations() int { return p.skipAnnotations(p.stream.at) }

func (p *builder) scanDimension() {
	if next := p.stream.next; next == tLBRACKET || next == tAT && p.kindAt(p.afterAnnotations()) == tLBRACKET {
		p.mark(tITEM)
	}
}

func (p *builder) scanLength() {
	if i := p.afterAnnotations(); p.kindAt(i) == tLBRACKET && p.kindAt(i+1) != tRBRACKET {
		p.mark(tLENGTH)
	}
}

func (p *builder) scanWildcard() {
	if p.kindAt(p.afterAnnotations()) == tQUESTION {
		p.mark(tWILDCARD)
	}
}
