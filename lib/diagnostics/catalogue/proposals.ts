import type { Entry } from "./entry.js";

export const proposalCodes = {} satisfies Record<string, Entry>;
