import type { Entry } from "./entry.js";

export const macroCodes = {
  "macro-arguments": {
    summary: "A call's arguments do not fit the macro's parameters.",
    explanation: "Macros overload on the number and the names of their arguments, never on types. Compare the call with the definition.",
  },
  "macro-code": {
    summary: "The code inside `{{ }}` or `{% %}` cannot be evaluated.",
    explanation:
      "Macro code runs before the program does, on syntax nodes. It has its own variables and its own small set of methods, " +
      "and knows neither the program's variables nor its methods. `{% puts node.class_name %}` shows what a node is.",
  },
  "macro-raise": {
    summary: "A macro called `raise`.",
    explanation: "The message is the macro author's. In a method, the macro runs once for each instance that a call reaches.",
  },
  "macro-warning": {
    summary: "A macro called `warning`.",
    explanation: "The message is the macro author's. The program is still checked and run.",
  },
  "macro-command": {
    summary: "A macro asks to run a command.",
    explanation:
      "Loupe refuses `run`, `system` and backticks in macros, so that checking a file never executes anything. " +
      "Run the command yourself, and read its saved output with `read_file` or pass it through `env`.",
  },
} satisfies Record<string, Entry>;
