import type { Entry } from "./entry.js";

export const generalCodes = {
  "not-supported": {
    summary: "The program uses a part of Crystal that Loupe does not run.",
    explanation: "C bindings, raw memory, fibers and some libraries are outside Loupe. The program may well be valid Crystal.",
  },
  "limit-exceeded": {
    summary: "The program passes one of Loupe's limits.",
    explanation: "Nesting, macro expansion and generic instantiation are bounded, so that a runaway program ends in an error.",
  },
  "unreadable-file": {
    summary: "A source file is missing, is a directory or may not be read.",
    explanation: "The message gives the path as it was typed, and the operating system's reason.",
  },
  "live-objects": {
    summary: "A REPL entry changes a class in a way that its existing objects cannot follow.",
    explanation: "Objects that were made earlier have no value for a new instance variable, so it must be nilable; and " +
      "an existing one must keep its type. Make the variable nilable, or use .reset and enter the class again.",
  },
} satisfies Record<string, Entry>;
