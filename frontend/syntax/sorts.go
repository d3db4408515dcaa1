package syntax

// The marker methods that sort the nodes into expressions, statements, members and patterns.

func (*Literal) isExpr()          {}
func (*Ident) isExpr()            {}
func (*Select) isExpr()           {}
func (*This) isExpr()             {}
func (*Super) isExpr()            {}
func (*ClassLit) isExpr()         {}
func (*Paren) isExpr()            {}
func (*Index) isExpr()            {}
func (*Call) isExpr()             {}
func (*ConstructorCall) isExpr()  {}
func (*New) isExpr()              {}
func (*NewArray) isExpr()         {}
func (*ArrayInit) isExpr()        {}
func (*Unary) isExpr()            {}
func (*Binary) isExpr()           {}
func (*Assign) isExpr()           {}
func (*Conditional) isExpr()      {}
func (*Cast) isExpr()             {}
func (*InstanceOf) isExpr()       {}
func (*Lambda) isExpr()           {}
func (*MethodRef) isExpr()        {}
func (*SwitchExpr) isExpr()       {}
func (*Elvis) isExpr()            {}
func (*Jump) isExpr()             {}
func (*NullAssign) isExpr()       {}
func (*NotNull) isExpr()          {}
func (*SafeCast) isExpr()         {}
func (*PrimitiveType) isExpr()    {}
func (*VarType) isExpr()          {}
func (*ArrayType) isExpr()        {}
func (*TypeApply) isExpr()        {}
func (*Wildcard) isExpr()         {}
func (*AnnotatedType) isExpr()    {}
func (*UnionType) isExpr()        {}
func (*IntersectionType) isExpr() {}
func (*Annotation) isExpr()       {}

func (*Block) isStmt()        {}
func (*Empty) isStmt()        {}
func (*ExprStmt) isStmt()     {}
func (*If) isStmt()           {}
func (*While) isStmt()        {}
func (*DoWhile) isStmt()      {}
func (*For) isStmt()          {}
func (*ForEach) isStmt()      {}
func (*Labeled) isStmt()      {}
func (*Switch) isStmt()       {}
func (*Break) isStmt()        {}
func (*Continue) isStmt()     {}
func (*Yield) isStmt()        {}
func (*Return) isStmt()       {}
func (*Throw) isStmt()        {}
func (*Assert) isStmt()       {}
func (*Synchronized) isStmt() {}
func (*Try) isStmt()          {}
func (*VarDecl) isStmt()      {}
func (*ClassDecl) isStmt()    {}

func (*VarDecl) isMember()      {}
func (*EnumConstant) isMember() {}
func (*MethodDecl) isMember()   {}
func (*Initializer) isMember()  {}
func (*ClassDecl) isMember()    {}

func (*TypePattern) isPattern()   {}
func (*RecordPattern) isPattern() {}
