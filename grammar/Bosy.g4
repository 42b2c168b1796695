// BoSy files. `file` reads the JSON, with trailing commas; `sentence` then reads
// the decoded text of each string that holds a formula.
grammar Bosy;

file   : LBRACE members RBRACE EOF;
members: (member (COMMA member?)*)?;
member : STRING COLON value;
// The lexer takes an empty array for the operator `[]`.
value  : STRING | BOX | LBRACKET (value (COMMA value?)*)? RBRACKET
       | LBRACE members RBRACE | TRUE | FALSE | NUMBER | NAME;

// BoSy ignores what follows a formula, and files with a stray `)` exist.
sentence   : quantifier* formula RPAREN* EOF;
quantifier : (FORALL | EXISTS) NAME+ DOT;

// Loose to tight. Every binary operator groups to the left.
formula     : implication (ops+=IFF implication)*;
implication : disjunction (ops+=IMPLIES disjunction)*;
disjunction : conjunction (ops+=OR conjunction)*;
conjunction : temporal (ops+=AND temporal)*;
temporal    : unary (ops+=(UNTIL | WEAK_UNTIL | RELEASE) unary)*;
unary       : ops+=(NOT | NEXT | EVENTUALLY | ALWAYS | BOX)* atom;
atom        : TRUE | FALSE | NAME trace? | LPAREN formula RPAREN;
trace       : LBRACKET NAME RBRACKET;

TRUE       : 'true' | '1' | '\u22A4';
FALSE      : 'false' | '0' | '\u22A5';
FORALL     : 'forall' | '\u2200';
EXISTS     : 'exists' | '\u2203';
NOT        : '!' | '~' | '\u00AC';
NEXT       : 'X' | '()';
EVENTUALLY : 'F' | '<>';
ALWAYS     : 'G';
BOX        : '[]';
UNTIL      : 'U';
WEAK_UNTIL : 'W';
RELEASE    : 'R' | 'V';
AND        : '&&' | '&' | '*' | '/\\' | '\u2227';
OR         : '||' | '|' | '+' | '\\/' | '\u2228';
IMPLIES    : '->' | '-->' | '=>';
IFF        : '<->' | '<-->' | '<=>';

LPAREN   : '(';
RPAREN   : ')';
LBRACKET : '[';
RBRACKET : ']';
LBRACE   : '{';
RBRACE   : '}';
COMMA    : ',';
COLON    : ':';
DOT      : '.';

NAME   : [a-z] [A-Za-z0-9_]*;
NUMBER : '-'? [0-9]+ ('.' [0-9]+)? ([eE] [+-]? [0-9]+)?;
STRING : STRING_START '"';
SPACE  : [ \t\r\n\f]+ -> skip;

// Errors are tokens too, so that the lexer never fails.
OPEN_STRING : STRING_START;
STRAY       : .;

fragment STRING_START : '"' (~["\\\n] | '\\' ~'\n')*;
