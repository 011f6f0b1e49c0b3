type -> unionType
  | procInputs:? "->" procOutput:? {% procNotation %}

procOutput -> unionType
  | "->" unionType:? {% inputlessProcNotation %}

# "type," is a comma that has a `->` ahead of it, as in `A, B -> C`.
procInputs -> bareProcInputs
  | "(" ")" {% emptyList %}
  | "(" splatType ")" {% first %}
  | "(" procInput "," enclosedProcInputs ",":? ")" {% prepend %}

bareProcInputs -> procInput {% first %}
  | bareProcInputs "type," procInput {% append %}

enclosedProcInputs -> procInput {% first %}
  | enclosedProcInputs "," procInput {% append %}

procInput -> unionType | splatType

splatType -> "*" unionType {% splat %}

unionType -> suffixedType
  | unionMembers {% unionType %}

unionMembers -> suffixedType "|" suffixedType {% pair %}
  | unionMembers "|" suffixedType {% append %}

suffixedType -> atomicType
  | suffixedType typeSuffix {% applySuffix %}

typeSuffix -> "question" {% nilableSuffix %}
  | "*" {% pointerSuffix %}
  | "**" {% doublePointerSuffix %}
  | ".class" {% metaclassSuffix %}
  | "[" typeArgument "]" {% staticArraySuffix %}

atomicType -> typeName
  | "self" {% selfType %}
  | "_" {% underscore %}
  | typeOf
  | "(" type ")"
  | "{" typeArguments "}" {% tupleType %}

typeName -> path
  | path "call(" typeArguments:? ")" {% generic %}

path -> %const {% path %}
  | "global::" %const {% globalPath %}
  | path "::" %const {% nestedPath %}

typeArguments -> typeArgumentList ("," | "lineBreak"):?

typeArgumentList -> typeArgument {% first %}
  | typeArgumentList "," typeArgument {% append %}

typeArgument -> type
  | splatType
  | number
  | memoryQuery
  | %label type {% namedArgument %}
  | %const "bound<" unionType {% boundedType %}
