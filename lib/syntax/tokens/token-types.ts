/** The terminals of grammar.ne. The build checks that the two agree. */
export const tokenTypes = [
  // Tokens without text
  "eof", "enumContext", "args", "close", "headerEnd", "textStart", "adjacent", "implicitReceiver",
  "terminator", "lineBreak",
  // Names
  "name", "target", "declared", "parameter", "externalName", "field", "label", "methodName", "defName", "const",
  "instanceVar", "classVar", "global", "_",
  // Literals
  "nil", "boolean", "number", "char", "symbol", "magicConstant", "string", "stringHead", "stringMiddle", "stringTail",
  // Keywords
  "self", "if", "elsif", "else", "unless", "loop", "modifier", "case", "select", "when", "in", "then", "begin",
  "rescue", "ensure", "do", "end", "jump", "yield", "with", "of", "typeof", "typeTest", "respondsTo", "uninitialized",
  "def", "bodilessDef", "abstract", "forall", "macro", "class", "struct", "module", "enum", "annotation", "alias",
  "include", "extend", "require", "visibility", "for", "verbatim", "lib", "fun", "bodilessFun", "type", "union", "out",
  "asm", "pointerof", "sizeof", "offsetof",
  // Brackets
  "(", "call(", ")", "[", "]", "{", "block{", "}", "@[", "annotation]",
  // Operators and punctuation
  "operator", "prefix", "range", "beginlessRange", "endlessRange", "assign", "operatorAssign", "multiAssign", "equals",
  "=>", "ternary?", "ternary:", "question", ":", "::", "global::", ".", ".class", ",", "type,", "*", "target*", "**",
  "&", "shortBlock&", "|", "<", "->", "proc->", "pointer->",
  // Macros
  "{{", "}}", "{%", "%}", "macroText", "macroVar", "keys{",
  // Syntax behind a flag
  "interface", "implements", "variance", "bound<", "bound<=", "bound:",
] as const;

export type TokenType = (typeof tokenTypes)[number];
