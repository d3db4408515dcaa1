package reader

import (
	"iter"
)

// More tags of the constant pool (JVMS 4.4).
const (
	tagField           = 9
	tagMethod          = 10
	tagInterfaceMethod = 11
	tagNameAndType     = 12
)

// The opcodes whose operands are decoded, or after which control does not simply go on (JVMS 6.5).
const (
	opLdc, opLdcWide                  = 18, 19
	opIinc                            = 132
	opIfeq, opGoto, opJsr, opRet      = 153, 167, 168, 169
	opTableSwitch, opLookupSwitch     = 170, 171
	opIreturn, opReturn               = 172, 177
	opGetStatic, opInvokeInterface    = 178, 185
	opNew, opThrow, opWide            = 187, 191, 196
	opIfNull, opIfNonNull, opGotoWide = 198, 199, 200
)

// opcodeLengths has a digit for each opcode: the length of its instruction, or 0 where that varies.
const opcodeLengths = "1111111111111111" + "2323322222111111" + "1111111111111111" + "1111112222211111" +
	"1111111111111111" + "1111111111111111" + "1111111111111111" + "1111111111111111" +
	"1111311111111111" + "1111111113333333" + "3333333332001111" + "1133333335532311" + "3311043355"

// An Instruction is one instruction of a method (JVMS 6.5), with what it names in the constant pool.
type Instruction struct {
	Opcode byte
	// Class is that of a field or method, or the operand of new or ldc.
	Class            Text
	Name, Descriptor Text // of a field or method
	String           Text // the operand of ldc
}

// Instructions decodes Code. It returns the instructions that can be reached
// unless an exception is caught, in the order of the file.
func (a Attribute) Instructions() ([]Instruction, error) {
	in := a.open()
	in.bytes(4) // max_stack and max_locals
	code := in.bytes(in.u4())
	reached := make([]*Instruction, len(code))
	for pending := []int{0}; len(pending) > 0 && in.err == nil; {
		at := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if at < 0 || at >= len(code) || int(code[at]) >= len(opcodeLengths) {
			return nil, errAttribute
		}
		if reached[at] == nil {
			operands := cursor{class: a.class, data: code, at: at + 1}
			reached[at] = operands.instruction(code[at])
			operands.at = at + 1
			pending = operands.appendSuccessors(pending, at)
			in.err = operands.err
		}
	}
	var list []Instruction
	for _, i := range reached {
		if i != nil {
			list = append(list, *i)
		}
	}
	return list, in.err
}

// instruction reads the operands of an instruction, as far as they name something.
func (in *cursor) instruction(op byte) *Instruction {
	c, i := in.class, &Instruction{Opcode: op}
	var index uint16
	switch {
	case op == opLdc:
		index = uint16(in.u1())
	case op == opLdcWide || op == opNew || op >= opGetStatic && op <= opInvokeInterface:
		index = in.u2()
	}
	switch c.tag(index) {
	case tagString:
		i.String = c.named(index)
	case tagClass:
		i.Class = c.named(index)
	case tagField, tagMethod, tagInterfaceMethod:
		member := cursor{class: c, data: c.data, at: int(c.pool[index]) + 1}
		i.Class = member.name(tagClass)
		if pair := member.index(tagNameAndType); member.err == nil {
			member.at = int(c.pool[pair]) + 1
			i.Name, i.Descriptor = member.text(), member.text()
		}
		if member.err != nil {
			in.fail(member.err)
		}
	}
	return i
}

// appendSuccessors adds the offsets to which control may go from the instruction at an offset.
func (in *cursor) appendSuccessors(list []int, at int) []int {
	op := in.data[at]
	next, far := at+int(opcodeLengths[op]-'0'), func() int { return at + int(int32(in.u4())) }
	switch {
	case op == opGoto:
		return append(list, at+int(int16(in.u2())))
	case op == opGotoWide:
		return append(list, far())
	case op >= opIfeq && op <= opJsr || op == opIfNull || op == opIfNonNull:
		return append(list, next, at+int(int16(in.u2())))
	case op == opTableSwitch || op == opLookupSwitch:
		in.bytes(uint32(3 - at%4))
		list = append(list, far())
		count := int64(int32(in.u4()))
		if op == opTableSwitch {
			count = int64(int32(in.u4())) - count + 1
		}
		for ; count > 0 && in.err == nil; count-- {
			if op == opLookupSwitch {
				in.u4() // the key
			}
			list = append(list, far())
		}
		return list
	case op == opRet || op == opThrow || op >= opIreturn && op <= opReturn:
		return list
	case op == opWide && in.u1() == opIinc:
		return append(list, at+6)
	case op == opWide:
		return append(list, at+4)
	}
	return append(list, next)
}

// Texts yields every Utf8 constant: all the names, descriptors and strings that the class has.
func (c *Class) Texts() iter.Seq[Text] {
	return func(yield func(Text) bool) {
		for i := range c.pool {
			if c.tag(uint16(i)) == tagUtf8 && !yield(c.text(uint16(i))) {
				return
			}
		}
	}
}

// Mentions yields the text of each Class and String constant.
func (c *Class) Mentions() iter.Seq[Text] {
	return func(yield func(Text) bool) {
		for i := range c.pool {
			if tag := c.tag(uint16(i)); (tag == tagClass || tag == tagString) && !yield(c.named(uint16(i))) {
				return
			}
		}
	}
}

// Providers decodes the Module attribute, and returns the classes that it provides for a service.
// All the names are in internal form.
func (c *Class) Providers(service string) ([]Text, error) {
	a, ok := c.Attributes.Find("Module")
	if !ok {
		return nil, errNoModule
	}
	in := a.open()
	in.bytes(6)                   // the name, flags and version
	in.bytes(6 * uint32(in.u2())) // requires
	for range 2 {                 // exports and opens
		for range in.count(6) {
			in.bytes(4)
			in.bytes(2 * uint32(in.u2()))
		}
	}
	in.bytes(2 * uint32(in.u2())) // uses
	for range in.count(4) {
		if provided, with := in.name(tagClass), in.names(tagClass); provided.Is(service) {
			return with, in.err
		}
	}
	return nil, in.err
}
