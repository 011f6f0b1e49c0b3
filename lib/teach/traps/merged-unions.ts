import type { DeclaredMerge } from "../../declare/program.js";
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { siblingMerges } from "../../types/merging.js";
import type { TypeTable } from "../../types/table.js";
import { capturesOf, commaForm, describeMerges } from "../cases/captures.js";
import type { WrittenCase } from "../cases/routes.js";
import { pastedFrom } from "../places.js";
import { strangersIn } from "../widening.js";
import { excerpt, listedTypes } from "../words.js";

export function whenUnionWidens(types: TypeTable, written: WrittenCase): Diagnostic[] {
  return capturesOf(types, written).filter(({ strangers }) => strangers.length > 0).map((capture) => {
    const { pipe: { span }, merges, strangers } = capture;
    return warning("when-union-widens", `\`${excerpt(span)}\` also matches ${listedTypes(strangers)}`, span, {
      labels: [{ span, message: describeMerges(merges) }],
      notes: ["With -Dprecise_unions it would match only the classes that it names."],
      fix: commaForm(capture),
    });
  });
}

export function declaredUnionWidens(types: TypeTable, declared: DeclaredMerge): Diagnostic[] {
  const { written, merged } = declared;
  const strangers = strangersIn(types, merged, written);
  if (strangers.length === 0) return [];
  const span = pastedFrom(declared.span);
  return [
    warning("declared-union-widens", `\`${excerpt(span)}\` also takes ${listedTypes(strangers)}`, span, {
      labels: [{ span, message: describeMerges(siblingMerges(types, written, merged)) }],
      notes: ["With -Dprecise_unions it would stay as it is written."],
      fix: {
        message: "Include a module in just these classes and use that as the type, or name the parent if it is meant.",
      },
    }),
  ];
}
