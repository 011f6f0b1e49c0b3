import type { Entry } from "./entry.js";

export const syntaxCodes = {
  "unexpected-token": {
    summary: "The text cannot go on this way.",
    explanation: "The marked token fits no rule of Crystal's grammar here. The slip is often just before it: a missing "
      + "comma, operator or `end`.",
  },
  unterminated: {
    summary: "The text ends inside a construct.",
    explanation: "A bracket, string, heredoc or block is opened and never closed. With a missing `end`, check the "
      + "indentation above the end of the file.",
  },
  "invalid-literal": {
    summary: "A literal is malformed.",
    explanation: "Numbers must fit their type, escapes must be known, single quotes hold one character, and an empty "
      + "array or hash needs `of`.",
  },
  "invalid-assignment": {
    summary: "This cannot be assigned.",
    explanation: "The left of `=` is a variable, a constant, `a.b` or `a[i]`. A variable exists only after its first "
      + "assignment, so `x += 1` cannot be that.",
  },
  "invalid-argument": {
    summary: "The arguments are out of order or repeated.",
    explanation: "Positional arguments and splats come first, then double splats, then named arguments, each name "
      + "once, then at most one block.",
  },
  "invalid-parameter": {
    summary: "The parameter list is malformed.",
    explanation: "Required parameters come first, then those with defaults, one `*splat`, named-only parameters, one "
      + "`**splat` and the `&block`. Names are distinct and are not keywords.",
  },
  "invalid-definition": {
    summary: "A method cannot be defined this way.",
    explanation: "`is_a?`, `nil?`, `as`, `as?`, `responds_to?` and `!` belong to the compiler. A setter takes exactly "
      + "one value and no block.",
  },
  "invalid-case": {
    summary: "A `case` or `select` is malformed.",
    explanation: "A `case` uses either `when` or `in`. With `in` it has a subject and no `else`, and its patterns are "
      + "types, `true`, `false`, `nil` or `.member?`.",
  },
  "misplaced-construct": {
    summary: "The construct is valid, but not in this place.",
    explanation: "Types, methods, macros, constants and `require` are declared before anything runs, so they cannot "
      + "stand inside a method.",
  },
  "outdated-syntax": {
    summary: "The syntax is from an early version of Crystal.",
    explanation: "`x :: T` is now `x : T`, `x as T` is `x.as(T)`, `macro def` is `def`, and class variables replace "
      + "`$globals`.",
  },
  "confusable-character": {
    summary: "A character only looks like a quote or a space.",
    explanation: "Code pasted from a page often holds curly quotes or non-breaking spaces. Crystal needs the plain "
      + "ASCII characters.",
  },
  "flag-required": {
    summary: "The syntax belongs to a proposal that is switched off.",
    explanation: "Interfaces, bounds and declared variance are not part of Crystal. Switch them on with the `-D` flag "
      + "that the error names.",
  },
  "invalid-encoding": {
    summary: "The file is not UTF-8.",
    explanation: "Loupe reads UTF-8, and UTF-16 that begins with a byte order mark. Save the file as UTF-8.",
  },
} satisfies Record<string, Entry>;
