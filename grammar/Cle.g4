// The .cle language; docs/language.md explains it.
//
// One token decides every choice, and only brackets recurse. Formulas, terms
// and conditions share the flat rule `expr`: lib/Frontend/Cle/ExprBuilder.cpp
// applies precedence and Resolver.cpp tells them apart. A rule for each level
// would cost ten tree nodes for each name.
grammar Cle;

// Words that are not reserved. The lexer gives them as NAME, and Keywords.cpp
// retags those whose position makes them keywords.
tokens { IF, ELSE, AT, MOST, PER, STEP, OF, TYPE, FIXED, SYMMETRIC,
         COUNT, COUNT_OF, MIN, MAX, IMPLEMENT, VAR, LET, INIT, NEXT_VALUE, NOW }

specification : statement* (expr SEMI?)? EOF;
// What follows a syntax error, which may lie inside a block.
remainder     : (statement | RBRACE)* (expr SEMI?)? EOF;

// Parser.cpp checks which statement may stand where, keeps the forms apart, and
// gives each `else` to its `if`.
statement
  : ELSE? control* ( parameter | macro | enumeration | signals | strategy | body
                   | block | requirement | fault | tolerance | symmetry
                   | assignment )
  ;

control   : FOR binder | IF condition;
condition : LPAREN expr RPAREN;

parameter : PARAM NAME EQ expr SEMI;
macro     : DEFINE NAME (LPAREN (formal (COMMA formal)*)? RPAREN)? EQ expr SEMI;
formal    : NAME;
signals   : (FIXED? INPUT | READS | WRITES | BROADCASTS | VAR) list SEMI;
strategy  : EXISTS LBRACE scope=list? RBRACE CHOOSES outputs=list DOT;
symmetry  : SYMMETRIC list SEMI;

enumeration : TYPE NAME EQ LBRACE enumerator (COMMA enumerator)* RBRACE SEMI;
enumerator  : NAME;
// A range, or a name.
valueType   : low=expr (DOTS high=expr)?;

block       : (PROCESS | SCENARIO | IMPLEMENT) label body;
body        : LBRACE statement* RBRACE;
label       : NAME subscript*;
assignment  : (LET | INIT | NEXT_VALUE | NOW) label EQ expr SEMI;
requirement : (ASSUME | GUARANTEE) expr SEMI;
// The table of faults, and not the grammar, knows the types and durations.
fault       : FAULT faultType budget? list qualifier* SEMI;
faultType   : FAULT_WORD;
budget      : AT MOST expr (PER STEP)? OF;
// A duration, or `observable`.
qualifier   : (FAULT_WORD | NAME) steps?;
steps       : LPAREN expr RPAREN;
tolerance   : TOLERANCE level SEMI;
level       : MASKING | FAILSAFE | NONMASKING | NONE;

list      : item (separators+=(COMMA | ELSE) item)*;
item      : control* target (COLON valueType)?;
target    : from=label (IMPLIES to=label)?;
subscript : LBRACKET low=expr (DOTS high=expr)? RBRACKET;
binder    : LPAREN variable (COMMA variable)* (WHERE expr)? RPAREN;
variable  : NAME IN low=expr DOTS high=expr;

expr
  : operand (
      ops+=( TIMES | DIVIDE | MODULO | PLUS | MINUS
           | EQ | NE | LT | LE | GT | GE
           | UNTIL | WEAK_UNTIL | RELEASE | AND | OR | IMPLIES | IFF
           | QUESTION | COLON )
      operand
    )*
  ;

operand
  : prefix* ( atom=(NUMBER | KW_TRUE | KW_FALSE)
            | atom=NAME (arguments | subscript*)
            | atom=FAULTY LPAREN target RPAREN
            | atom=COUNT_OF LPAREN counted (separators+=(COMMA | ELSE) counted)* RPAREN
            | atom=LPAREN expr RPAREN )
  ;

arguments : LPAREN (expr (COMMA expr)*)? RPAREN;
counted   : control* expr;

prefix
  : NOT
  | MINUS
  | (NEXT | EVENTUALLY | ALWAYS) subscript?
  | (ALL | ANY | COUNT | MIN | MAX) binder
  ;

PARAM    : 'param';
INPUT    : 'input';
DEFINE   : 'define';
EXISTS   : 'exists' | '\u2203';
FOR      : 'for';
ALL      : 'all';
ANY      : 'any';
IN       : 'in';
WHERE    : 'where';
KW_TRUE  : 'true';
KW_FALSE : 'false';

PROCESS      : 'process';
SCENARIO     : 'scenario';
READS        : 'reads';
WRITES       : 'writes';
BROADCASTS   : 'broadcasts';
ASSUME       : 'assume';
GUARANTEE    : 'guarantee';
FAULT        : 'fault';
FAULTY       : 'faulty';
TOLERANCE    : 'tolerance';
MASKING      : 'masking';
FAILSAFE     : 'failsafe';
NONMASKING   : 'nonmasking';
NONE         : 'none';

// The types and durations that are reserved. Others need no mention here.
FAULT_WORD
  : 'byzantine' | 'omission' | 'fail_stop' | 'stuck_at'
  | 'permanent' | 'intermittent' | 'transient'
  ;

NOT        : '!' | '\u00AC';
NEXT       : 'X' | '\u25CB';
EVENTUALLY : 'F' | '\u25C7';
ALWAYS     : 'G' | '\u25A1';
UNTIL      : 'U';
WEAK_UNTIL : 'W';
RELEASE    : 'R';
AND        : '&' | '&&' | '\u2227';
OR         : '|' | '||' | '\u2228';
IMPLIES    : '->' | '\u2192';
IFF        : '<->' | '\u2194';
EQ         : '=' | '==';
NE         : '!=' | '\u2260';
CHOOSES    : '|>' | '\u25B7';

LT       : '<';
LE       : '<=';
GT       : '>';
GE       : '>=';
PLUS     : '+';
MINUS    : '-';
TIMES    : '*';
DIVIDE   : '/';
MODULO   : '%';
LPAREN   : '(';
RPAREN   : ')';
LBRACKET : '[';
RBRACKET : ']';
LBRACE   : '{';
RBRACE   : '}';
COMMA    : ',';
SEMI     : ';';
COLON    : ':';
QUESTION : '?';
DOT      : '.';
DOTS     : '..';

// In backticks, a reserved word or any name of TLSF.
NAME   : [A-Za-z_] [A-Za-z0-9_]* | '`' [A-Za-z_@] [A-Za-z0-9_@']* '`';
NUMBER : [0-9]+;

SPACE         : [ \t\r\n\f]+ -> skip;
LINE_COMMENT  : '//' ~'\n'* -> skip;
BLOCK_COMMENT : COMMENT_START '*'+ '/' -> skip;

// Errors are tokens too, so that the lexer never fails.
OPEN_COMMENT : COMMENT_START '*'*;
STRAY        : .;

fragment COMMENT_START : '/*' (~'*' | '*'+ ~[*/])*;
