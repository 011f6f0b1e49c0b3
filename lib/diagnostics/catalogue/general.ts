import type { Entry } from "./entry.js";

export const generalCodes = {
  "not-supported": {
    summary: "The program uses a part of Crystal that Loupe does not run.",
    explanation:
      "C bindings, raw memory, fibers and some libraries are outside Loupe. The program may well be valid Crystal.",
  },
  "limit-exceeded": {
    summary: "The program passes one of Loupe's limits.",
    explanation:
      "Nesting, macro expansion and generic instantiation are bounded, so that a runaway program ends in an error.",
  },
  "unreadable-file": {
    summary: "A source file is missing, is a directory or may not be read.",
    explanation: "The message gives the path as it was typed, and the operating system's reason.",
  },
} satisfies Record<string, Entry>;
