operand -> %name {% bareName %}
  | %name callTail {% call %}
  | "global::" %name callTail:? {% globalCall %}
  | pseudoCall {% pseudoCallOnSelf %}
  | %implicitReceiver {% implicitReceiver %}
  | %yield arguments:? {% yieldCall %}
  | "with" expression "close" %yield arguments:? {% scopedYield %}

suffix -> "." member
  | index

member -> %methodName callTail:? {% methodSuffix %}
  | %instanceVar {% instanceVarSuffix %}
  | pseudoCall
  | index

index -> "[" enclosedArguments:? "]" %question:? {% indexSuffix %}

pseudoCall -> %typeTest "call(" type ")" {% typeTestSuffix %}
  | %typeTest "args" type "close" {% typeTestSuffix %}
  | "respondsTo" (%symbol | "call(" %symbol ")") {% respondsToSuffix %}

callTail -> arguments
  | arguments:? block {% withBlock %}

arguments -> "call(" enclosedArguments:? ")" {% parenthesizedArguments %}
  | "args" argumentList "close" {% bareArguments %}

enclosedArguments -> argumentList "lineBreak":?
  | leadingArguments ","

argumentList -> leadingArguments
  | blockArgument {% first %}
  | leadingArguments "," blockArgument {% append %}

leadingArguments -> argument {% first %}
  | leadingArguments "," argument {% append %}

argument -> expression
  | splat
  | "**" expression {% doubleSplat %}
  | namedArgument
  | outArgument
  | %label outArgument {% namedArgument %}

namedArgument -> %label expression {% namedArgument %}

blockArgument -> "&" expression {% passedBlock %}
  | "shortBlock&" operand {% shortBlock %}

block -> "block{" blockHeader:? body:? "}" {% block %}
  | "do" blockHeader:? guardedBody:? "end" {% block %}

blockHeader -> "|" blockParameters ",":? "|"

blockParameters -> blockParameter {% first %}
  | blockParameters "," blockParameter {% append %}

blockParameter -> %parameter {% blockParameter %}
  | "*" %parameter {% splatBlockParameter %}
  | "(" blockParameters ",":? ")" {% unpackedBlockParameter %}
