// The .cle language; docs/language.md explains it.
//
// One token decides every choice, and only brackets recurse. Formulas, integers
// and conditions share the flat rule `expr`: lib/Frontend/Cle/Parser.cpp applies
// precedence and Resolver.cpp tells them apart. A rule for each level would cost
// ten tree nodes for each name.
grammar Cle;

specification : statement* expr SEMI? EOF;

statement : (FOR binder)* (parameter | macro | inputs | strategy);
parameter : PARAM NAME EQ expr SEMI;
macro     : DEFINE NAME (LPAREN (formal (COMMA formal)*)? RPAREN)? EQ expr SEMI;
formal    : NAME;
inputs    : INPUT list SEMI;
strategy  : EXISTS LBRACE scope=list? RBRACE CHOOSES outputs=list DOT;

list      : item (COMMA item)*;
item      : (FOR binder)* NAME subscript*;
subscript : LBRACKET low=expr (DOTS high=expr)? RBRACKET;
binder    : LPAREN variable (COMMA variable)* (WHERE expr)? RPAREN;
variable  : NAME IN low=expr DOTS high=expr;

expr
  : operand (
      ops+=( TIMES | DIVIDE | MODULO | PLUS | MINUS
           | EQ | NE | LT | LE | GT | GE
           | UNTIL | WEAK_UNTIL | RELEASE | AND | OR | IMPLIES | IFF )
      operand
    )*
  ;

operand
  : prefix* ( atom=(NUMBER | KW_TRUE | KW_FALSE)
            | atom=NAME (arguments | subscript*)
            | atom=LPAREN expr RPAREN )
  ;

arguments : LPAREN (expr (COMMA expr)*)? RPAREN;

prefix
  : NOT
  | MINUS
  | (NEXT | EVENTUALLY | ALWAYS) subscript?
  | (ALL | ANY) binder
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

RESERVED
  : 'process' | 'scenario' | 'reads' | 'writes' | 'broadcasts' | 'assume'
  | 'guarantee' | 'fault' | 'faulty' | 'tolerance'
  | 'byzantine' | 'omission' | 'fail_stop' | 'stuck_at'
  | 'permanent' | 'intermittent' | 'transient'
  | 'masking' | 'failsafe' | 'nonmasking' | 'none'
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
DOT      : '.';
DOTS     : '..';

NAME   : [A-Za-z_] [A-Za-z0-9_]*;
NUMBER : [0-9]+;

SPACE         : [ \t\r\n\f]+ -> skip;
LINE_COMMENT  : '//' ~'\n'* -> skip;
BLOCK_COMMENT : COMMENT_START '*'+ '/' -> skip;

// Errors are tokens too, so that the lexer never fails.
OPEN_COMMENT : COMMENT_START '*'*;
STRAY        : .;

fragment COMMENT_START : '/*' (~'*' | '*'+ ~[*/])*;
