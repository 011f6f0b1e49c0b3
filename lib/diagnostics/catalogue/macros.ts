import type { Entry } from "./entry.js";

export const macroCodes = {} satisfies Record<string, Entry>;
