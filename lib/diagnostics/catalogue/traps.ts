import type { Entry } from "./entry.js";

export const trapCodes = {} satisfies Record<string, Entry>;
