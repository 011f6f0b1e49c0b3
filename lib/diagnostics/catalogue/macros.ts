import type { Entry } from "./entry.js";

export const macroCodes = {
  "macro-arguments": {
    summary: "A call's arguments do not fit the macro's parameters.",
    explanation: "Macros overload on the number and the names of their arguments, never on types.",
  },
  "macro-code": {
    summary: "The code inside `{{ }}` or `{% %}` cannot be evaluated.",
    explanation:
      "Macro code runs before the program does, on syntax nodes. It has its own variables and methods, " +
      "and knows nothing of the program's. `{% puts node.class_name %}` shows what a node is.",
  },
  "macro-raise": {
    summary: "A macro called `raise`.",
    explanation: "The message is the macro author's. In a method, macros run once for each instance.",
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
