package classfile

// An Opcode is the first byte of an instruction (JVMS 6.5).
type Opcode uint8

// The opcodes. Where instructions differ only in their type, the one for int
// is named, and adding a Kind to it gives the others.
const (
	aconstNull      Opcode = 1
	iconst0         Opcode = 3
	lconst0         Opcode = 9
	fconst0         Opcode = 11
	dconst0         Opcode = 14
	bipush          Opcode = 16
	sipush          Opcode = 17
	ldc             Opcode = 18
	ldcW            Opcode = 19
	ldc2W           Opcode = 20
	iload           Opcode = 21
	iload0          Opcode = 26
	iaload          Opcode = 46
	istore          Opcode = 54
	istore0         Opcode = 59
	iastore         Opcode = 79
	pop             Opcode = 87
	dup             Opcode = 89
	dup2            Opcode = 92
	swap            Opcode = 95
	Iadd            Opcode = 96
	Isub            Opcode = 100
	Imul            Opcode = 104
	Idiv            Opcode = 108
	Irem            Opcode = 112
	Ineg            Opcode = 116
	Ishl            Opcode = 120
	Ishr            Opcode = 122
	Iushr           Opcode = 124
	Iand            Opcode = 126
	Ior             Opcode = 128
	Ixor            Opcode = 130
	iinc            Opcode = 132
	i2l             Opcode = 133
	i2b             Opcode = 145
	Lcmp            Opcode = 148
	Fcmpl           Opcode = 149
	Fcmpg           Opcode = 150
	Dcmpl           Opcode = 151
	Dcmpg           Opcode = 152
	Ifeq            Opcode = 153
	Ifne            Opcode = 154
	Iflt            Opcode = 155
	Ifge            Opcode = 156
	Ifgt            Opcode = 157
	Ifle            Opcode = 158
	IfIcmpeq        Opcode = 159
	IfAcmpeq        Opcode = 165
	ifAcmpne        Opcode = 166
	Goto            Opcode = 167
	Never           Opcode = 168 // the opposite of Goto; it takes the number of jsr, which is never written
	tableswitch     Opcode = 170
	lookupswitch    Opcode = 171
	ireturn         Opcode = 172
	vreturn         Opcode = 177
	Getstatic       Opcode = 178
	Putstatic       Opcode = 179
	Getfield        Opcode = 180
	Putfield        Opcode = 181
	Invokevirtual   Opcode = 182
	Invokespecial   Opcode = 183
	Invokestatic    Opcode = 184
	Invokeinterface Opcode = 185
	invokedynamic   Opcode = 186
	opNew           Opcode = 187
	newarray        Opcode = 188
	anewarray       Opcode = 189
	arraylength     Opcode = 190
	athrow          Opcode = 191
	checkcast       Opcode = 192
	instanceof      Opcode = 193
	Monitorenter    Opcode = 194
	Monitorexit     Opcode = 195
	wide            Opcode = 196
	multianewarray  Opcode = 197
	Ifnull          Opcode = 198
	Ifnonnull       Opcode = 199
	gotoW           Opcode = 200
)

// Negate returns the jump that is taken exactly when op is not.
func (op Opcode) Negate() Opcode {
	if op >= Ifnull {
		return op ^ 1
	}
	return ((op + 1) ^ 1) - 1
}

// operands returns the number of slots that the jump op consumes.
func (op Opcode) operands() int {
	switch {
	case op >= IfIcmpeq && op <= ifAcmpne:
		return 2
	case op == Goto:
		return 0
	}
	return 1
}
