operand -> macroDef | inlineMacro

macroDef -> "macro" %defName parameters:? "textStart" macroBody:? "end" {% macroDef %}

macroBody -> macroPieces {% body %}

macroPieces -> macroPiece {% first %}
  | macroPieces macroPiece {% append %}

macroPiece -> %macroText {% macroLiteral %}
  | %macroVar ("keys{" (expressions ",":?):? "}"):? {% macroVar %}
  | inlineMacro

inlineMacro -> "{{" (statement | splat | macroDoubleSplat) "}}" {% macroOutput %}
  | "{%" body:? "%}" {% macroStatements %}
  | "{%" "if" macroCondition macroBody:? macroOtherwise:? macroEnd {% macroIf %}
  | "{%" "unless" macroCondition macroBody:? macroElse:? macroEnd {% macroUnless %}
  | "{%" "begin" "%}" macroBody:? macroEnd {% macroBegin %}
  | "{%" "for" macroLoopVariables "in" expression "%}" macroBody:? macroEnd {% macroFor %}
  | "{%" "verbatim" "do" "%}" macroBody:? macroEnd {% macroVerbatim %}

macroDoubleSplat -> "**" expression {% doubleSplat %}

macroCondition -> expression "terminator" "%}"

macroOtherwise -> macroElse
  | macroElsifs macroElse:? {% macroElsifChain %}

macroElsifs -> macroElsif {% first %}
  | macroElsifs macroElsif {% append %}

macroElsif -> "{%" "elsif" macroCondition macroBody:? {% branch %}

macroElse -> "{%" "else" "%}" macroBody:? {% orNop %}

macroEnd -> "{%" "end" "%}" {% nothing %}

macroLoopVariables -> %parameter {% first %}
  | macroLoopVariables "," %parameter {% append %}
