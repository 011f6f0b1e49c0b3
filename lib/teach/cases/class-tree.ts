import { displayWidth } from "../../diagnostics/render/text.js";
import { subclassesOf } from "../../types/hierarchy.js";
import { displayName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { nominalOf, type NominalType } from "../../types/type.js";
import { padded, type Page } from "../layout/page.js";
import { isUsers } from "../words.js";
import type { Capture } from "./captures.js";

/** A larger tree, such as that of Exception, leaves out the library's classes. */
const MOST_CLASSES = 20;
const ROLE_WIDTH = 35;

/** Draws the classes below each parent that a `when A | B` merges into, and says how the branch treats each. */
export function drawClassTrees(page: Page, types: TypeTable, { pipe, merges, strangers }: Capture): void {
  const { style } = page;
  const named = pipe.named.map(({ type }) => types.devirtualize(type));
  const roleOf = (type: NominalType): string => {
    if (named.includes(type)) return style.good("● named");
    if (named.some((one) => isSubtype(types, type, one))) return style.good("○ below a named class");
    if (strangers.includes(type)) return style.warning("▲ captured, though not named");
    return style.dim(type.definition.abstract ? "  abstract" : "· matches, but never comes here");
  };
  for (const root of merges.flatMap(({ parent }) => nominalOf(parent) ?? [])) {
    const all = rowsOf(types, root, () => true);
    const matters = (type: NominalType): boolean =>
      isUsers(type) || named.includes(type) || subclassesOf(types, type).some(matters);
    const rows = all.length > MOST_CLASSES ? rowsOf(types, root, matters) : all;
    const widest = rows.reduce((width, { stem }) => Math.max(width, displayWidth(stem)), 0);
    page.gap();
    const column = Math.min(widest, page.width - ROLE_WIDTH);
    for (const { stem, type } of rows) {
      const fits = displayWidth(stem) <= column;
      if (!fits) page.line(`  ${stem}`);
      page.line(`  ${padded(fits ? stem : "", column)}  ${roleOf(type)}`);
    }
    if (rows.length < all.length) page.say(`and ${all.length - rows.length} more classes of the library`, "  ");
  }
}

function rowsOf(
  types: TypeTable, type: NominalType, isShown: (type: NominalType) => boolean,
): { stem: string; type: NominalType }[] {
  const below = subclassesOf(types, type).filter(isShown).flatMap((heir, at, { length }) => {
    const [first, later] = at === length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return rowsOf(types, heir, isShown).map((row, line) => ({ ...row, stem: (line === 0 ? first : later) + row.stem }));
  });
  return [{ stem: displayName(type), type }, ...below];
}
