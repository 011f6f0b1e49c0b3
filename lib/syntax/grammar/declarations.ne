operand -> %abstract:? (%class | %struct) classHeader body:? "end" {% classDef %}
  | "module" path typeParameters:? "headerEnd" body:? "end" {% moduleDef %}
  | "annotation" path "headerEnd" "end" {% annotationDef %}
  | "require" %string {% requireNode %}
  | %visibility expression "close" {% visibilityModifier %}
  | "interface" path "headerEnd" interfaceDefs:? "end" {% interfaceDef %}
  | "implements" path atomicType {% implementsNode %}
  | enumDef
  | alias
  | include
  | annotation

classHeader -> path typeParameters:? ("<" atomicType):? "headerEnd" {% classHeader %}

typeParameters -> "call(" typeParameterList ("," | "lineBreak"):? ")"

typeParameterList -> typeParameter {% first %}
  | typeParameterList "," typeParameter {% append %}

typeParameter -> %variance:? %const ("bound:" bounds):? {% typeParameter %}
  | "*" %const {% splatTypeParameter %}

bounds -> unionType {% first %}
  | bounds "&" unionType {% append %}

enumDef -> "enum" path (":" type):? "headerEnd" enumMembers:? "end" {% enumDef %}

enumMembers -> enumMember "terminator" {% first %}
  | enumMembers enumMember "terminator" {% append %}

enumMember -> %const ("equals" expression):? {% enumConstant %}
  | %classVar "equals" expression {% enumClassVar %}
  | enumMethod
  | %visibility enumMethod "close" {% visibilityModifier %}
  | annotation
  | inlineMacro

enumMethod -> "def" defHeader guardedBody:? "end" {% def %}
  | macroDef

alias -> "alias" path "equals" type "close" {% alias %}

include -> (%include | %extend) atomicType {% include %}

annotation -> "@[" path ("call(" enclosedArguments:? ")"):? "annotation]" {% annotation %}

interfaceDefs -> "abstract":? abstractDef "terminator" {% first %}
  | interfaceDefs "abstract":? abstractDef "terminator" {% append %}
