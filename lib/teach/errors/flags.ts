import type { Program } from "../../declare/program.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";

/** Names the flag that would change an error, where the error's own notes name none. */
export function flagNotes({ flags }: Program, { code, message, notes = [] }: Diagnostic): string[] {
  const offer = (flag: string, effect: string): string[] => (flags.has(flag) ? [] : [`With -D${flag} ${effect}.`]);
  if (notes.some((note) => /-D\w/.test(note))) return [];
  switch (code) {
    case "undefined-constant":
      if (message === "undefined constant Overrides") {
        return offer("strict_overrides", "`@[Overrides]` checks that a method overrides another");
      }
      if (message === "undefined constant ReturnError") {
        return offer("return_errors", "`@[ReturnError]` adds advice to a return-type error");
      }
      return [];
    case "abstract-not-implemented": case "abstract-return-type":
      return offer("skip_abstract_def_check", "abstract defs are not checked");
    case "type-too-broad":
      return /^can't use (?!(Proc|Tuple|NamedTuple|Union)\()[\w:]+\(/.test(message)
        ? offer("interfaces", "a bare generic may stand for all its instances")
        : [];
    default: return [];
  }
}
