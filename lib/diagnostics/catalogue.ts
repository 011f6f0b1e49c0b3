import { declareCodes } from "./catalogue/declare.js";
import type { Entry } from "./catalogue/entry.js";
import { generalCodes } from "./catalogue/general.js";
import { inferCodes } from "./catalogue/infer.js";
import { macroCodes } from "./catalogue/macros.js";
import { proposalCodes } from "./catalogue/proposals.js";
import { syntaxCodes } from "./catalogue/syntax.js";
import { trapCodes } from "./catalogue/traps.js";

const entries = {
  ...generalCodes,
  ...syntaxCodes,
  ...declareCodes,
  ...macroCodes,
  ...inferCodes,
  ...trapCodes,
  ...proposalCodes,
};

/** Codes are stable: tools match on them. */
export type Code = keyof typeof entries;

export const catalogue: ReadonlyMap<string, Entry> = new Map(Object.entries<Entry>(entries));
