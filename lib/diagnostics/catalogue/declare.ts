import type { Entry } from "./entry.js";

export const declareCodes = {} satisfies Record<string, Entry>;
