operand -> "nil" {% nilLiteral %}
  | %boolean {% boolLiteral %}
  | number
  | %char {% charLiteral %}
  | %symbol {% symbolLiteral %}
  | %magicConstant {% magicConstant %}
  | string
  | string adjacentStrings {% joinStrings %}
  | "[" elements:? "]" ("of" type "close"):? {% arrayLiteral %}
  | "{" elements "}" {% tupleLiteral %}
  | "{" hashEntries:? "}" hashType:? {% hashLiteral %}
  | "{" namedArguments ("," | "lineBreak"):? "}" {% namedTupleLiteral %}
  | typeName "{" elements "}" {% arrayLikeLiteral %}
  | typeName "{" hashEntries "}" {% hashLikeLiteral %}
  | "proc->" parameters:? (":" type):? procBody "close" {% procLiteral %}
  | "pointer->" (receiver "."):? %defName pointerTypes:? {% procPointer %}
  | "pointer->" "global::" %defName pointerTypes:? {% globalProcPointer %}

number -> %number {% numberLiteral %}

# Regexes, commands, heredocs and word lists are strings too: the token tells which.
string -> %string {% plainString %}
  | %stringHead interpolations %stringTail {% interpolatedString %}

interpolations -> interpolation {% first %}
  | interpolations %stringMiddle interpolation {% appendTwo %}

interpolation -> body | splat

adjacentStrings -> "adjacent" string {% first %}
  | adjacentStrings "adjacent" string {% append %}

elements -> elementList ("," | "lineBreak"):?

elementList -> (expression | splat) {% first %}
  | elementList "," (expression | splat) {% append %}

hashEntries -> hashEntryList ("," | "lineBreak"):?

hashEntryList -> hashEntry {% first %}
  | hashEntryList "," hashEntry {% append %}

hashEntry -> expression "=>" expression {% hashEntry %}

hashType -> "of" type "=>" type "close" {% hashEntry %}

namedArguments -> namedArgument {% first %}
  | namedArguments "," namedArgument {% append %}

procBody -> "block{" body:? "}" {% orNop %}
  | "do" guardedBody:? "end" {% orNop %}

pointerTypes -> "call(" typeArguments:? ")" {% orEmpty %}
