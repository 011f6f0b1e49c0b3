import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { twoColumns } from "../diagnostics/render/text.js";
import { ALL_PROPOSALS, flagsNamed, misspeltProposal, proposals } from "../proposals/proposals.js";

/** Any name may be a flag, so one that is nearly a proposal's gets only a warning. */
export function flagWarnings(names: readonly string[]): Diagnostic[] {
  return names.flatMap((name): Diagnostic[] => {
    const meant = misspeltProposal(name);
    const message = `'${name}' is not a proposal (did you mean '${meant}'?)`;
    return meant ? [{ severity: "warning", code: "unknown-flag", message, span: null }] : [];
  });
}

/** The proposals, with a mark on those that are among `flags`. */
export function proposalTable(flags: ReadonlySet<string>, width: number | null): string {
  const leftOut = proposals.map(({ flag }) => flag).filter((flag) => !flagsNamed(ALL_PROPOSALS).includes(flag));
  const rows = [...proposals, { flag: ALL_PROPOSALS, summary: `All but ${leftOut.join(", ")}.` }];
  return twoColumns(
    rows.map(({ flag, summary }) => [flags.has(flag) ? `${flag} (on)` : flag, summary]),
    width,
  );
}
