operand -> "def" defHeader guardedBody:? "end" {% def %}
  | "abstract" abstractDef {% widened %}

abstractDef -> "bodilessDef" defTarget parameters:? (":" type):? freeVariables:? "close" {% abstractDef %}

defHeader -> defTarget "terminator" {% defHeader %}
  | defTarget parameters (":" type):? freeVariables:? "headerEnd" {% defHeader %}
  | defTarget ":" type freeVariables:? "headerEnd" {% parameterlessDefHeader %}

defTarget -> (receiver "."):? %defName {% defTarget %}

receiver -> (%name | %self) {% variable %}
  | sigilVariable
  | typeName

freeVariables -> "forall" freeVariable {% first %}
  | freeVariables "," freeVariable {% append %}

freeVariable -> %const ("bound<=" unionType):? {% freeVariable %}

parameters -> "(" (parameterList ("," | "lineBreak"):?):? ")" {% signature %}

parameterList -> annotatedParameter {% first %}
  | parameterList "," annotatedParameter {% append %}

annotatedParameter -> parameter
  | annotations parameter {% annotatedParameter %}

annotations -> annotation {% first %}
  | annotations annotation {% append %}

parameter -> %externalName:? %parameter (":" type):? ("equals" expression):? {% parameter %}
  | "*" (%parameter (":" (type | splatType)):?):? {% splatParameter %}
  | "**" %parameter (":" (type | doubleSplatType)):? {% doubleSplatParameter %}
  | "&" %parameter:? (":" type):? {% capturedBlockParameter %}

doubleSplatType -> "**" unionType {% doubleSplat %}
