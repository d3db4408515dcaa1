// The syntax of Java 25 (JLS 19) and of the null-safe operators.
//
// The grammar is LL(1): the generated code branches on one token. Three things
// make that possible.
//
//  - Retagged tokens. The scanner (scan_*.go) gives a token another kind where
//    its neighbours decide its meaning: a contextual keyword, the ? of ?. .
//  - Markers. They have no text. An action p.scanX() looks ahead and may put
//    one before the next token; p.until(k) puts ITEM there unless k is next.
//  - DONE always matches. It ends a rule that takes all it can, as with the
//    dangling else, and hides from ANTLR whatever may follow that rule.
//
// Every other action calls the tree builder (build_*.go). A rule leaves its
// node on a stack, and an action takes the nodes that its rule has gathered.
// A rule with a deferred p.resumeX is where parsing goes on after an error.
grammar Java;

options { superClass = builder; }

// ---- Compilation units and modules (JLS 7)

compilationUnit
    : {p.until(tEOF)} (ITEM topLevel {p.until(tEOF)})* EOF {p.finishFile()}
    ;

topLevel @init {defer p.resumeDeclaration(p.checkpoint())}
    : {p.scanDeclaration()}
      ( ';' {p.topLevelSemicolon()}
      | importDeclaration
      | DECLARATION modifiers {p.scanTopLevel()} (packageDeclaration | moduleDeclaration | memberDeclaration)
      )
    ;

packageDeclaration : 'package' qualifiedName ';' {p.packageDecl()} ;

importDeclaration
    : 'import' {p.scanImport()} ('static' | MODULE)? qualifiedName (DOT_BEFORE_STAR '*')? {p.importDecl()}
      ';' {p.finish()}
    ;

moduleDeclaration
    : (OPEN {p.scanWord(wordModule, tMODULE)})? MODULE {p.requireHere(modules)} qualifiedName
      '{' {p.until(tRBRACE)} (ITEM directive {p.until(tRBRACE)})* '}' {p.moduleDecl()}
    ;

directive @init {defer p.resumeStatement(p.checkpoint())}
    : {p.beginDirective()}
      ( REQUIRES {p.scanRequires()} (('static' | TRANSITIVE) {p.requiresModifier()})* qualifiedName
      | (EXPORTS | OPENS) qualifiedName {p.scanWord(wordTo, tTO)} (TO qualifiedName (',' qualifiedName)*)?
      | USES qualifiedName
      | PROVIDES qualifiedName {p.scanWord(wordWith, tWITH)} WITH qualifiedName (',' qualifiedName)*
      ) ';' {p.endDirective()}
    ;

qualifiedName : IDENT {p.simpleName()} ('.' IDENT {p.qualifiedName()})* DONE ;

// ---- Modifiers and annotations (JLS 8.1.1, 9.7)

modifiers
    : {p.beginModifiers()}
      ( ( 'public' | 'protected' | 'private' | 'static' | 'abstract' | 'final' | 'native' | 'synchronized'
        | 'transient' | 'volatile' | 'strictfp' | 'default' | SEALED | NON_SEALED ) {p.modifier()}
      | annotation {p.scanModifier()}
      )* DONE {p.modifierAnnotations()}
    ;

annotation
    : '@' qualifiedName ('(' {p.until(tRPAREN)} (ITEM elementPair (',' elementPair)*)? ')')? DONE {p.annotation()}
    ;

elementPair : {p.scanElementName()} (KEY '=')? elementValue {p.elementPair()} ;

elementValue
    : {p.markIf(tAT, tANNOTATED)}
      ( ANNOTATED annotation
      | '{' {p.scanElements()} (ITEM elementValue {p.scanComma()} (',' elementValue {p.scanComma()})*)?
        LAST_COMMA? '}' {p.arrayInit()}
      | conditional
      )
    ;

// ---- Classes and interfaces (JLS 8, 9)

classDeclaration
    : ( 'class' className typeParameters? ('extends' typeUse {p.superclass()})? interfaces? permits classBody
      | 'interface' className typeParameters? ('extends' typeList {p.interfaces()})? permits classBody
      | AT_BEFORE_INTERFACE 'interface' className typeParameters? ('extends' typeList {p.interfaces()})? classBody
      | RECORD className typeParameters? {p.scanRecordHeader()} parameters[componentVariable] interfaces? classBody
      | 'enum' className interfaces? enumBody
      ) {p.endClass()}
    ;

className : IDENT {p.beginClass()} ;

interfaces : 'implements' typeList {p.interfaces()} ;

permits : {p.scanWord(wordPermits, tPERMITS)} (PERMITS qualifiedName (',' qualifiedName)* {p.permits()})? DONE ;

typeParameters : '<' typeParameter (',' typeParameter)* '>' ;

typeParameter : annotation* IDENT {p.beginTypeParam()} ('extends' typeUse ('&' typeUse)*)? {p.endTypeParam()} ;

classBody : '{' members '}' ;

anonymousBody : {p.beginAnonymousClass()} classBody {p.endClass()} ;

enumBody
    : '{' {p.scanEnumConstants()} (ITEM enumConstant {p.scanComma()} (',' enumConstant {p.scanComma()})*)?
      LAST_COMMA? {p.endEnumConstants()} (';' members)? '}'
    ;

enumConstant
    : modifiers IDENT {p.beginEnumConstant()} call? anonymousBody? {p.endEnumConstant()}
    ;

members : {p.until(tRBRACE)} (ITEM member {p.until(tRBRACE)})* ;

member @init {defer p.resumeDeclaration(p.checkpoint())}
    : {p.scanDeclaration()} (';' | DECLARATION modifiers {p.scanMember()} (block {p.initializer()} | memberDeclaration))
    ;

memberDeclaration
    : classDeclaration
    | (typeParameters annotation* {p.afterTypeParameters()})?
      ( CONSTRUCTOR {p.beginConstructor()} methodRest
      | COMPACT_CONSTRUCTOR {p.beginConstructor()} block {p.endMethod()}
      | RESULT anyType {p.scanMemberName()}
        ( METHOD {p.beginMethod()} methodRest
        | declarator[fieldVariable] (',' declarator[fieldVariable])* ';' {p.fieldDecl()}
        )
      )
    ;

methodRest
    : parameters[parameterVariable] {p.methodParameters()} dimensions {p.resultDimensions()}
      ('throws' typeList {p.throws()})?
      (block | ('default' elementValue {p.defaultValue()})? ';') {p.endMethod()}
    ;

parameters[variableKind role] : '(' {p.until(tRPAREN)} (ITEM parameter[role] (',' parameter[role])*)? ')' ;

parameter[variableKind role]
    : {p.scanParameter(role)}
      ( NAME {p.implicitParameter()}
      | DECLARATION modifiers anyType (annotation* '...' {p.varargs()})? {p.scanReceiver()}
        (RECEIVER operand {p.receiver(role)} | variable[role] {p.endVariable()})
      )
    ;

variable[variableKind role] : IDENT {p.beginVariable(role)} dimensions {p.variableDimensions(role)} ;

declarator[variableKind role] : variable[role] ('=' initializer)? DONE {p.endDeclarator(role)} ;

initializer : arrayInitializer | expression ;

arrayInitializer
    : '{' {p.scanElements()} (ITEM initializer {p.scanComma()} (',' initializer {p.scanComma()})*)?
      LAST_COMMA? '}' {p.arrayInit()}
    ;

// ---- Types (JLS 4)

typeUse : anyType {p.checkTypeUse()} ;

typeList : typeUse (',' typeUse)* {p.expressionList()} ;

// A type, void or var.
anyType : elementType dimensions {p.arrayType()} ;

elementType
    : annotation*
      ( ('boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void') {p.primitiveType()}
      | IDENT {p.typeName()} (typeArguments {p.typeApply()})?
        ('.' annotation* IDENT {p.memberType()} (typeArguments {p.typeApply()})?)*
      ) DONE
    ;

dimensions : {p.scanDimension()} (ITEM annotation* '[' ']' {p.dimension()} {p.scanDimension()})* DONE ;

typeArguments : '<' {p.until(tGT)} (ITEM typeArgument (',' typeArgument)*)? '>' {p.expressionList()} ;

typeArgument
    : {p.scanWildcard()} (WILDCARD annotation* '?' (('extends' | 'super') typeUse)? {p.wildcard()} | typeUse)
    ;

// ---- Blocks and statements (JLS 14)

block : '{' {p.until(tRBRACE)} (ITEM blockStatement {p.until(tRBRACE)})* '}' {p.block()} ;

blockStatement @init {defer p.resumeStatement(p.checkpoint())} : statement ;

statement
    : {p.scanStatement()}
      ( DECLARATION modifiers {p.scanLocalClass()} (classDeclaration | localVariables ';' {p.finish()})
      | EXPRESSION expression {p.expressionStatement()} ';' {p.finish()}
      | block
      | ';' {p.empty()}
      | LABEL ':' statement {p.labeled()}
      | 'if' parenthesized statement ('else' statement)? DONE {p.ifStatement()}
      | 'while' parenthesized statement {p.whileStatement()}
      | 'do' statement 'while' parenthesized ';' {p.doStatement()}
      | forStatement
      | 'switch' parenthesized switchBlock[false] {p.switchStatement()}
      | tryStatement
      | 'synchronized' parenthesized block {p.synchronizedStatement()}
      | 'assert' expression (':' expression)? ';' {p.assertStatement()}
      | YIELD expression ';' {p.yieldStatement()}
      | jump ';' {p.finish()}
      )
    ;

jump
    : ( 'throw' expression {p.throwStatement()}
      | 'return' {p.until(tSEMI)} (ITEM expression)? {p.returnStatement()}
      | ('break' | 'continue') IDENT? {p.breakOrContinue()}
      ) DONE
    ;

localVariables : anyType declarator[localVariable] (',' declarator[localVariable])* {p.variableDecl()} ;

forStatement
    : 'for' '(' {p.scanForInit()} (DECLARATION modifiers localVariables | EXPRESSION statementExpressions)? {p.scanForEach()}
      ( ':' expression ')' statement {p.forEachStatement()}
      | ITEM ';' {p.beginFor()} {p.until(tSEMI)} (ITEM expression)? ';' {p.until(tRPAREN)} (ITEM statementExpressions)?
        ')' statement {p.endFor()}
      )
    ;

statementExpressions : expression {p.expressionStatement()} (',' expression {p.expressionStatement()})* ;

tryStatement
    : 'try' ('(' resource {p.scanLastSemicolon()} (';' resource {p.scanLastSemicolon()})* LAST_SEMI? ')')? block
      catchClause* ('finally' block)? DONE {p.tryStatement()}
    ;

resource
    : {p.scanLocal()}
      ( DECLARATION modifiers anyType declarator[resourceVariable] {p.endVariable()}
      | EXPRESSION expression {p.resourceExpression()}
      )
    ;

catchClause
    : 'catch' '(' modifiers typeUse ('|' typeUse)* {p.unionType()} variable[catchVariable] {p.endVariable()} ')'
      block {p.catchClause()}
    ;

switchBlock[bool isValue] : '{' {p.until(tRBRACE)} (ITEM switchCase[isValue] {p.until(tRBRACE)})* '}' ;

switchCase[bool isValue] @init {defer p.resumeCase(p.checkpoint())}
    : {p.scanCaseArrow()} ('case' caseLabel (',' caseLabel)* | 'default' {p.defaultLabel()})
      {p.scanWord(wordWhen, tWHEN)} (WHEN expression)? {p.beginCase()}
      ( ':' {p.untilCase()} (ITEM blockStatement {p.untilCase()})*
      | CASE_ARROW {p.scanRuleBody()}
        (EXPRESSION expression {p.ruleExpression(isValue)} ';' {p.finish()} | ITEM statement)
      ) DONE {p.endCase()}
    ;

caseLabel : {p.scanPattern()} ('default' | PATTERN pattern | conditional) {p.caseLabel()} ;

pattern
    : {p.scanUnnamedPattern()}
      ( NAME {p.unnamedPattern()}
      | DECLARATION modifiers anyType
        ( '(' {p.until(tRPAREN)} (ITEM pattern (',' pattern)*)? ')' {p.recordPattern()}
        | IDENT {p.typePattern()}
        )
      )
    ;

// ---- Expressions (JLS 15)

expression
    : conditional
      ( ('=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=' | '>>>=') assignedValue
      | nullAssignment
      )? DONE
    ;

assignedValue : expression {p.assignment()} ;

// Binary operators are one flat loop; the builder applies their precedence.
conditional
    : operand {p.scanOperator()}
      ( ( ( '||' | '&&' | '|' | '^' | '&' | '==' | '!=' | '<' | '>' | '<=' | '>=' | '<<' | '>>' | '>>>'
          | '+' | '-' | '*' | '/' | '%' ) {p.binaryOperator()} operand
        | typeTest
        | safeCast
        ) {p.scanOperator()}
      )* {p.endOperators()} (branches | elvis)? DONE
    ;

typeTest : 'instanceof' {p.scanPattern()} (PATTERN pattern | typeUse) {p.instanceOf()} ;

branches : '?' expression ':' conditional {p.branches()} ;

operand
    : {p.scanOperand()}
      ( ('+' | '-' | '~' | '!' | BANG_BEFORE_BANG | '++' | '--') operand {p.prefix()}
      | CAST '(' typeUse ('&' typeUse)* ')' {p.intersectionType()} operand {p.cast()}
      | LAMBDA (IDENT {p.implicitParameter()} | parameters[lambdaVariable]) '->' {p.beginLambda()}
        (block | expression) {p.endLambda()}
      | 'switch' {p.requireHere(switchExpressions)} parenthesized switchBlock[true] {p.switchExpression()}
      | primary (selector | nullSafeSelector | notNull)* (('++' | '--') {p.postfix()})*
      ) DONE
    ;

primary
    : ( NEGATIVE? (INT_LITERAL | LONG_LITERAL) {p.literal()}
      | (FLOAT_LITERAL | DOUBLE_LITERAL | CHAR_LITERAL | STRING_LITERAL | 'true' | 'false' | 'null') {p.literal()}
      | NAME {p.nameOrCall()} call?
      | explicitTypeArguments? ('this' | 'super') {p.thisOrSuper()} call?
      | parenthesized
      | creation
      | anyType {p.typeOperand()} // before .class or ::
      ) DONE
    ;

parenthesized : '(' expression ')' {p.paren()} ;

selector
    : '.' selected
    | '[' expression ']' {p.index()}
    | '::' explicitTypeArguments? (IDENT | 'new') {p.methodRef()}
    ;

selected
    : ( explicitTypeArguments? (IDENT {p.selectOrCall()} | 'super' {p.qualifiedSuper()}) call?
      | 'this' {p.qualifiedThis()}
      | 'class' {p.classLiteral()}
      | creation {p.innerCreation()}
      ) DONE
    ;

explicitTypeArguments : typeArguments {p.explicitTypeArguments()} ;

call : arguments {p.takeArguments()} ;

arguments : '(' {p.until(tRPAREN)} (ITEM expression (',' expression)*)? ')' {p.expressionList()} ;

creation
    : 'new' explicitTypeArguments? {p.beginNew()} elementType {p.scanDimension()}
      ( call anonymousBody? {p.endNew()}
      | ITEM {p.scanLength()} (LENGTH annotation* '[' {p.dimension()} expression ']' {p.scanLength()})*
        dimensions arrayInitializer? {p.newArray()}
      ) DONE
    ;

// ---- The null-safe operators. Each is a sequence of Java's own tokens, of
// which the scanner has retagged the first.

// e?.name  e?.name(args)  e?.new Inner(args)  e?[index]
nullSafeSelector : QUESTION_BEFORE_SELECTOR selector {p.nullSafe()} ;

// e1 ?: e2  e1 ?: throw x  e1 ?: return x  e1 ?: break  e1 ?: continue
elvis : QUESTION_BEFORE_COLON ':' (conditional | jump {p.elvisJump()}) {p.elvis()} ;

// v ??= e
nullAssignment : QUESTION_BEFORE_ASSIGN '?' '=' expression {p.nullAssignment()} ;

// e!!
notNull : BANG_BEFORE_BANG ('!' | BANG_BEFORE_BANG) {p.notNull()} ;

// e as? T
safeCast : AS '?' typeUse {p.safeCast()} ;

// ---- Tokens. These rules give the kinds their names and spellings; the lexer
// is lexer.go. A spelling in angle brackets only describes its kind.

IDENT : '<identifier>' ; INT_LITERAL : '<int>' ; LONG_LITERAL : '<long>' ; FLOAT_LITERAL : '<float>' ;
DOUBLE_LITERAL : '<double>' ; CHAR_LITERAL : '<char>' ; STRING_LITERAL : '<string>' ;

// Keywords (JLS 3.9), from TRUE to WHILE.
TRUE : 'true' ; FALSE : 'false' ; NULL : 'null' ;
BOOLEAN : 'boolean' ; BYTE : 'byte' ; SHORT : 'short' ; CHAR : 'char' ; INT : 'int' ; LONG : 'long' ;
FLOAT : 'float' ; DOUBLE : 'double' ; VOID : 'void' ;
PUBLIC : 'public' ; PROTECTED : 'protected' ; PRIVATE : 'private' ; STATIC : 'static' ; ABSTRACT : 'abstract' ;
FINAL : 'final' ; NATIVE : 'native' ; SYNCHRONIZED : 'synchronized' ; TRANSIENT : 'transient' ;
VOLATILE : 'volatile' ; STRICTFP : 'strictfp' ; DEFAULT : 'default' ;
ASSERT : 'assert' ; BREAK : 'break' ; CASE : 'case' ; CATCH : 'catch' ; CLASS : 'class' ; CONST : 'const' ;
CONTINUE : 'continue' ; DO : 'do' ; ELSE : 'else' ; ENUM : 'enum' ; EXTENDS : 'extends' ; FINALLY : 'finally' ;
FOR : 'for' ; GOTO : 'goto' ; IF : 'if' ; IMPLEMENTS : 'implements' ; IMPORT : 'import' ;
INSTANCEOF : 'instanceof' ; INTERFACE : 'interface' ; NEW : 'new' ; PACKAGE : 'package' ; RETURN : 'return' ;
SUPER : 'super' ; SWITCH : 'switch' ; THIS : 'this' ; THROW : 'throw' ; THROWS : 'throws' ; TRY : 'try' ;
WHILE : 'while' ;

// Separators and operators (JLS 3.11, 3.12), from LPAREN to USHR_ASSIGN.
LPAREN : '(' ; RPAREN : ')' ; LBRACE : '{' ; RBRACE : '}' ; LBRACKET : '[' ; RBRACKET : ']' ; SEMI : ';' ;
COMMA : ',' ; DOT : '.' ; ELLIPSIS : '...' ; AT : '@' ; COLONS : '::' ; QUESTION : '?' ; COLON : ':' ;
ARROW : '->' ; BANG : '!' ; TILDE : '~' ; INC : '++' ; DEC : '--' ;
OR : '||' ; AND : '&&' ; BAR : '|' ; CARET : '^' ; AMP : '&' ; EQ : '==' ; NE : '!=' ; LT : '<' ; GT : '>' ;
LE : '<=' ; GE : '>=' ; SHL : '<<' ; SHR : '>>' ; USHR : '>>>' ; PLUS : '+' ; MINUS : '-' ; STAR : '*' ;
SLASH : '/' ; PERCENT : '%' ;
ASSIGN : '=' ; PLUS_ASSIGN : '+=' ; MINUS_ASSIGN : '-=' ; STAR_ASSIGN : '*=' ; SLASH_ASSIGN : '/=' ;
PERCENT_ASSIGN : '%=' ; AMP_ASSIGN : '&=' ; BAR_ASSIGN : '|=' ; CARET_ASSIGN : '^=' ; SHL_ASSIGN : '<<=' ;
SHR_ASSIGN : '>>=' ; USHR_ASSIGN : '>>>=' ;

// Text that the lexer has reported.
BAD : '<bad>' ;

// Retagged tokens.
AS : '<as>' ; EXPORTS : '<exports>' ; MODULE : '<module>' ; NON_SEALED : '<non-sealed>' ; OPEN : '<open>' ;
OPENS : '<opens>' ; PERMITS : '<permits>' ; PROVIDES : '<provides>' ; RECORD : '<record>' ;
REQUIRES : '<requires>' ; SEALED : '<sealed>' ; TO : '<to>' ; TRANSITIVE : '<transitive>' ; USES : '<uses>' ;
WHEN : '<when>' ; WITH : '<with>' ; YIELD : '<yield>' ;
NAME : '<name>' ; KEY : '<element name>' ; LABEL : '<label>' ; METHOD : '<method name>' ; CONSTRUCTOR : '<constructor name>' ;
COMPACT_CONSTRUCTOR : '<compact constructor name>' ;
AT_BEFORE_INTERFACE : '<@ interface>' ; BANG_BEFORE_BANG : '<! !>' ; DOT_BEFORE_STAR : '<. *>' ;
QUESTION_BEFORE_ASSIGN : '<? ? =>' ; QUESTION_BEFORE_COLON : '<? :>' ; QUESTION_BEFORE_SELECTOR : '<? .>' ;
CASE_ARROW : '<case arrow>' ; LAST_COMMA : '<last comma>' ; LAST_SEMI : '<last semicolon>' ;
NEGATIVE : '<sign of a literal>' ;

// Markers: DONE and all that follow it.
DONE : '<done>' ; ITEM : '<more>' ; ANNOTATED : '<annotation>' ; CAST : '<cast>' ; DECLARATION : '<declaration>' ;
EXPRESSION : '<expression>' ; LAMBDA : '<lambda>' ; LENGTH : '<array length>' ; PATTERN : '<pattern>' ;
RECEIVER : '<receiver>' ; RESULT : '<member type>' ; WILDCARD : '<wildcard>' ;
