# C bindings and raw memory are checked for form and kept as text.
operand -> %lib path "headerEnd" libMembers:? "end" {% lowLevel %}
  | %fun funHeader "headerEnd" guardedBody:? "end" {% funDef %}
  | %asm "(" asmItems ")" {% lowLevel %}
  | %pointerof "(" expression ")" {% pointerOf %}
  | memoryQuery

memoryQuery -> %sizeof "(" type ")" {% sizeQuery %}
  | %offsetof "(" type "," (sigilVariable | number) ")" {% offsetOf %}

outArgument -> %out %parameter {% lowLevel %}

libMembers -> libMembers:? libMember "terminator" {% nothing %}

libMember -> "bodilessFun" funHeader "close"
  | "type" "const" "equals" type
  | ("struct" | "union") "const" "headerEnd" fields:? "end" {% nothing %}
  | "const" "equals" expression
  | %global ("equals" ("methodName" | "string")):? ":" type {% libVariable %}
  | enumDef
  | alias
  | annotation
  | inlineMacro

funHeader -> %methodName ("equals" ("methodName" | "string")):? funParameters:? (":" type):? {% funHeader %}

funParameters -> "(" (funParameterList ("," | "lineBreak"):?):? ")" {% orEmpty %}

funParameterList -> funParameter {% first %}
  | funParameterList "," funParameter {% append %}

funParameter -> %field ":" type {% funParameter %}
  | type {% unnamedFunParameter %}
  | %endlessRange {% funParameter %}

fields -> fields:? field "terminator" {% nothing %}

field -> fieldNames ":" type {% nothing %}
  | include
  | inlineMacro

fieldNames -> %field
  | fieldNames "," "field"

asmItems -> asmItem
  | asmItems asmItem {% nothing %}

asmItem -> string ("call(" expression ")"):? {% nothing %}
  | (":" | "::" | "," | "symbol") {% nothing %}
