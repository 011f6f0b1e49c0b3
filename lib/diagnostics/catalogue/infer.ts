import type { Entry } from "./entry.js";

export const inferCodes = {} satisfies Record<string, Entry>;
