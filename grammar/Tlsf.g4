// TLSF 1.1; docs/tlsf.md says how it is read.
//
// As in Cle.g4, only brackets recurse and `expr` is flat: precedence is applied
// by lib/Frontend/Tlsf/Parser.cpp. Lexer.cpp beside it skips comments, which
// nest, and tells apart the two roles of `|` and of `(`. Two tokens then decide
// every choice.
grammar Tlsf;

tokens { CLOSING_BAR, CALL_PAREN }

specification : info global? main EOF;

info  : INFO LBRACE (field | SEMI)* RBRACE;
field : key=(TITLE | DESCRIPTION | SEMANTICS | TARGET | TAGS) COLON
        (words+=(NAME | STRING) (COMMA words+=(NAME | STRING))*)?;

global      : GLOBAL LBRACE (parameters | definitions)* RBRACE;
parameters  : PARAMETERS LBRACE parameter? (SEMI parameter?)* RBRACE;
parameter   : NAME ASSIGN expr;
definitions : DEFINITIONS LBRACE declaration? (SEMI declaration?)* RBRACE;
declaration : enumeration | definition;
enumeration : ENUM NAME ASSIGN enumerator+;
enumerator  : NAME COLON bits (COMMA bits)*;
bits        : (NUMBER | STAR)+;
// One expression, or guards and values in turn.
definition  : NAME formals? ASSIGN expr (COLON expr (expr COLON expr)*)?;
formals     : CALL_PAREN (NAME (COMMA NAME)*)? RPAREN;

main    : MAIN LBRACE (signals | section)* RBRACE;
signals : key=(INPUTS | OUTPUTS) LBRACE signal? (SEMI signal?)* RBRACE;
signal  : NAME (NAME | LBRACKET expr (DOTS expr)? RBRACKET)?;
section : key=(INITIALLY | PRESET | REQUIRE | ASSERT | ASSUME | GUARANTEE)
          LBRACE expr? (SEMI expr?)* RBRACE;

expr
  : operand (
      ops+=( STAR | MUL | DIVIDE | MODULO | PLUS_SIGN | PLUS | MINUS
           | SETMINUS | CAP | CUP | EQ | NE | LT | LE | GT | GE | IN
           | AND | OR | IMPLIES | IFF | WEAK_UNTIL | UNTIL | RELEASE | MATCHES )
      operand
    )*
  ;

operand
  : prefix* ( atom=(NUMBER | KW_TRUE | KW_FALSE | OTHERWISE)
            | atom=NAME (arguments | index)?
            | atom=LPAREN expr RPAREN
            | atom=BAR expr CLOSING_BAR
            | atom=LBRACE (expr (COMMA expr)* (DOTS expr)?)? RBRACE )
  ;

arguments : CALL_PAREN (expr (COMMA expr)*)? RPAREN;
index     : LBRACKET expr RBRACKET;

prefix
  : op=(NOT | SIZEOF | SIZE | MIN | MAX)
  | op=NEXT (LBRACKET (strong=NOT | expr) RBRACKET)?
  | op=(EVENTUALLY | ALWAYS) (LBRACKET expr COLON expr RBRACKET)?
  | op=(PLUS_SIGN | SUM | STAR | PROD | CUP | CAP | AND | FORALL | OR | EXISTS)
    LBRACKET expr (COMMA expr)* RBRACKET
  ;

INFO        : 'INFO';
TITLE       : 'TITLE';
DESCRIPTION : 'DESCRIPTION';
SEMANTICS   : 'SEMANTICS';
TARGET      : 'TARGET';
TAGS        : 'TAGS';
GLOBAL      : 'GLOBAL';
PARAMETERS  : 'PARAMETERS';
DEFINITIONS : 'DEFINITIONS';
MAIN        : 'MAIN';
INPUTS      : 'INPUTS';
OUTPUTS     : 'OUTPUTS';
INITIALLY   : 'INITIALLY';
PRESET      : 'PRESET';
REQUIRE     : 'REQUIRE' | 'REQUIREMENTS';
ASSERT      : 'ASSERT' | 'INVARIANTS';
ASSUME      : 'ASSUME' | 'ASSUMPTIONS';
GUARANTEE   : 'GUARANTEE' | 'GUARANTEES';
ENUM        : 'enum';
OTHERWISE   : 'otherwise';
KW_TRUE     : 'true';
KW_FALSE    : 'false';

SIZEOF    : 'SIZEOF';
SIZE      : 'SIZE';
MIN       : 'MIN';
MAX       : 'MAX';
SUM       : 'SUM';
PROD      : 'PROD';
STAR      : '*';
MUL       : 'MUL';
DIVIDE    : '/' | 'DIV';
MODULO    : '%' | 'MOD';
PLUS_SIGN : '+';
PLUS      : 'PLUS';
MINUS     : '-' | 'MINUS';
SETMINUS  : '(\\)' | '(-)' | 'SETMINUS';
CAP       : '(*)' | 'CAP';
CUP       : '(+)' | 'CUP';

EQ : '==' | 'EQ';
NE : '!=' | '/=' | 'NEQ';
LT : '<' | 'LE';
LE : '<=' | 'LEQ';
GT : '>' | 'GE';
GE : '>=' | 'GEQ';
IN : 'IN' | 'ELEM' | '<-';

NOT        : '!' | 'NOT';
NEXT       : 'X';
EVENTUALLY : 'F';
ALWAYS     : 'G';
FORALL     : 'FORALL';
EXISTS     : 'EXISTS';
AND        : '&&' | 'AND';
OR         : '||' | 'OR';
IMPLIES    : '->' | 'IMPLIES';
IFF        : '<->' | 'EQUIV';
WEAK_UNTIL : 'W';
UNTIL      : 'U';
RELEASE    : 'R';
MATCHES    : '~';

ASSIGN   : '=';
BAR      : '|';
LPAREN   : '(';
RPAREN   : ')';
LBRACKET : '[';
RBRACKET : ']';
LBRACE   : '{';
RBRACE   : '}';
COMMA    : ',';
COLON    : ':';
SEMI     : ';';
DOTS     : '..';

NAME   : [A-Za-z_@] [A-Za-z0-9_@']*;
NUMBER : [0-9]+;
STRING : '"' ('\\' . | ~["\\])* '"';

SPACE        : [ \t\r\n\f]+ -> skip;
LINE_COMMENT : '//' ~'\n'* -> skip;
OPEN_COMMENT : '/*';

// Errors are tokens too, so that the lexer never fails.
STRAY : .;
