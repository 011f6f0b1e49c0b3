# Operators form one flat list; builders/operators.ts applies their precedence.
expression -> operand
  | operand operations {% applyOperations %}

operations -> operation {% first %}
  | operations operation {% append %}

operation -> (%operator | %range) operand {% binaryOperation %}
  | %endlessRange {% endlessRange %}
  | "ternary?" expression "ternary:" expression "close" {% ternaryOperation %}

expressions -> expression {% first %}
  | expressions "," expression {% append %}

operand -> operand suffix {% applySuffix %}
  | %prefix operand "close" {% prefixed %}
  | %beginlessRange expression "close" {% beginlessRange %}
  | %endlessRange {% unboundedRange %}
  | "(" body:? ")" {% parenthesized %}
  | (%target | %self) {% variable %}
  | sigilVariable
  | %global {% globalVariable %}
  | "_" {% underscore %}
  | %declared ":" type ("equals" expression):? "close" {% typeDeclaration %}
  | typeName
  | typeName questionMarks {% nilableExpression %}
  | typeOf

sigilVariable -> (%instanceVar | %classVar) {% sigilVariable %}

questionMarks -> %question {% first %}
  | questionMarks %question {% append %}

typeOf -> "typeof" "(" expressions ",":? ")" "close" {% typeOf %}

# An assignment is a suffix of its target, so that `a && b = c` assigns to `b`.
suffix -> %assign assignedValue "close" {% assignSuffix %}
  | %assign "uninitialized" type "close" {% uninitializedSuffix %}
  | %operatorAssign expression "close" {% operatorAssignSuffix %}

assignedValue -> expression
  | splat
  | "(" splat ")"

splat -> "*" expression {% splat %}
