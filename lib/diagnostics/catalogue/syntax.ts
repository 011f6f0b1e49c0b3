import type { Entry } from "./entry.js";

export const syntaxCodes = {} satisfies Record<string, Entry>;
