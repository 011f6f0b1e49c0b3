import { displayWidth } from "../../diagnostics/render/text.js";
import { subclassesOf } from "../../types/hierarchy.js";
import { displayName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { nominalOf, type NominalType } from "../../types/type.js";
import { padded, type Page } from "../layout/page.js";
import type { Capture } from "./captures.js";

/** Draws the classes below each parent that a `when A | B` merges into, and says how the branch treats each. */
export function drawClassTrees(page: Page, types: TypeTable, { pipe, merges, strangers }: Capture): void {
  const { style } = page;
  const named = pipe.named.map(({ type }) => types.devirtualize(type));
  const roleOf = (type: NominalType): string => {
    if (named.includes(type)) return style.good("● named");
    const ancestor = named.find((one) => isSubtype(types, type, one));
    if (ancestor) return style.good("○ below a named class");
    if (strangers.includes(type)) return style.warning("▲ captured, though not named");
    return style.dim(type.definition.abstract ? "  abstract" : "· matches, but never comes here");
  };
  const rowsOf = (type: NominalType, first: string, later: string): { stem: string; type: NominalType }[] => [
    { stem: first + displayName(type), type },
    ...subclassesOf(types, type).flatMap((heir, at, { length }) =>
      (at === length - 1 ? rowsOf(heir, `${later}└─ `, `${later}   `) : rowsOf(heir, `${later}├─ `, `${later}│  `))),
  ];
  for (const { parent } of merges) {
    const root = nominalOf(parent);
    if (!root) continue;
    const rows = rowsOf(root, "  ", "  ");
    const width = Math.min(page.width - 33, rows.reduce((widest, { stem }) => Math.max(widest, displayWidth(stem)), 0));
    page.gap();
    for (const { stem, type } of rows) page.line(`${padded(stem, width)}  ${roleOf(type)}`);
  }
}
