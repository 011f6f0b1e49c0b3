operand -> "if" expression "terminator" body:? otherwise:? "end" {% ifNode %}
  | "unless" expression "terminator" body:? elseClause:? "end" {% unlessNode %}
  | %loop expression "terminator" body:? "end" {% loop %}
  | "case" (expression "terminator":?):? whens:? elseClause:? "end" {% caseNode %}
  | "select" whens elseClause:? "end" {% selectNode %}
  | "begin" guardedBody:? "end" {% beginBlock %}
  | %jump arguments:? {% jump %}

otherwise -> elseClause
  | elsifs elseClause:? {% elsifChain %}

elsifs -> elsif {% first %}
  | elsifs elsif {% append %}

elsif -> "elsif" expression "terminator" body:? {% branch %}

elseClause -> "else" body:? {% orNop %}

whens -> when {% first %}
  | whens when {% append %}

when -> (%when | %in) expressions ("then" | "terminator") body:? {% when %}

guardedBody -> body
  | body:? handlers {% exceptionHandler %}

handlers -> rescues elseClause:? ensureClause:? {% handlers %}
  | ensureClause {% onlyEnsure %}

rescues -> rescue {% first %}
  | rescues rescue {% append %}

rescue -> "rescue" (%parameter (":" rescuedTypes):?):? "headerEnd" body:? {% rescue %}
  | "rescue" rescuedTypes "headerEnd" body:? {% unnamedRescue %}

rescuedTypes -> typeName {% first %}
  | rescuedTypes "|" typeName {% append %}

ensureClause -> "ensure" body:? {% orNop %}
