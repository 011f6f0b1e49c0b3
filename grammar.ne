# Crystal's grammar. It reads the tokens of lib/syntax/tokens, and lib/build/grammar.ts compiles it.
#
# - "quoted" and %named symbols both match a token by its type. A quoted token is left out of the builder's arguments.
# - A postprocessor names a function of lib/syntax/builders, which gets the rule's span and then one argument for each
#   other symbol (null for an absent `:?`). A rule without one stands for its only argument.
# - No rule is empty and lists are left-recursive, which keeps parsing linear.
# - Some tokens have no text. "args" opens arguments without parentheses. "close" ends a construct that is open on its
#   right, and "headerEnd" the first line of a definition; both come only when the next token cannot continue it.
# - A newline that no rule expects is dropped. "lineBreak" is one in a list. "terminator" is a newline or `;`, and is
#   implied before whatever ends a body, such as `end` or `}`.

program -> body:? "eof" {% orNop %}
  | "enumContext" enumMembers:? "eof" {% enumProgram %}

body -> statements {% body %}

statements -> statement "terminator" {% first %}
  | statements statement "terminator" {% append %}

statement -> expression
  | statement statementSuffix {% applySuffix %}
  | splatTarget ("," targets):? assignedValues {% splatFirstAssign %}

statementSuffix -> %modifier expression {% modifierSuffix %}
  | "," targets assignedValues {% multiAssignSuffix %}

assignedValues -> %multiAssign expressions "close" {% assignedValues %}

targets -> target {% first %}
  | targets "," target {% append %}

target -> operand | splatTarget

splatTarget -> "target*" operand {% splat %}

@include "lib/syntax/grammar/expressions.ne"
@include "lib/syntax/grammar/literals.ne"
@include "lib/syntax/grammar/calls.ne"
@include "lib/syntax/grammar/control.ne"
@include "lib/syntax/grammar/types.ne"
@include "lib/syntax/grammar/methods.ne"
@include "lib/syntax/grammar/declarations.ne"
@include "lib/syntax/grammar/macros.ne"
@include "lib/syntax/grammar/low-level.ne"
