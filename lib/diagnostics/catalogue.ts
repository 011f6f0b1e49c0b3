import { lazy } from "../lazy.js";
import { declareCodes } from "./catalogue/declare.js";
import type { Entry } from "./catalogue/entry.js";
import { generalCodes } from "./catalogue/general.js";
import { inferCodes } from "./catalogue/infer.js";
import { macroCodes } from "./catalogue/macros.js";
import { proposalCodes } from "./catalogue/proposals.js";
import { syntaxCodes } from "./catalogue/syntax.js";
import { trapCodes } from "./catalogue/traps.js";

const entries = [generalCodes, syntaxCodes, declareCodes, macroCodes, inferCodes, trapCodes, proposalCodes] as const;

type KeysOf<Table> = Table extends unknown ? keyof Table : never;

/** Codes are stable: tools match on them. */
export type Code = KeysOf<(typeof entries)[number]>;

export const catalogue = lazy(
  (): ReadonlyMap<string, Entry> => new Map(entries.flatMap((table) => Object.entries<Entry>(table))),
);
