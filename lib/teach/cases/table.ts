import { distinct } from "../../lists.js";
import { displayName } from "../../types/names.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import type { Page, Row } from "../layout/page.js";
import { groupBy, listed } from "../words.js";
import { routesOf, type WrittenCase } from "./routes.js";

/** Past this, the types that fare alike share a row. */
const MOST_SEPARATE_ROWS = 60;
const LONGEST_NAME = 24;

export interface Outcome {
  /** The number of the `when`, or `else`. */
  readonly branch: string;
  /** The subject's static type there; null unless the subject is a variable. */
  readonly inside: string | null;
}

/** By the name of the subject's runtime type. Names, as the types of two compilations cannot be compared. */
export type CaseTable = ReadonlyMap<string, readonly Outcome[]>;

/** Null when the subjects have too many combinations. */
export function tableOf(types: TypeTable, written: WrittenCase): CaseTable | null {
  const table = new Map<string, Outcome[]>();
  const nameOf = (type: Type | null): string | null => (type && subjectVariable(written) ? displayName(type) : null);
  for (const { remark } of written.typings) {
    const routes = routesOf(types, remark);
    if (!routes) return null;
    for (const { tags, passes, reachesElse } of routes) {
      const names = tags.map((tag) => (tag ? displayName(tag) : "_"));
      const name = remark.subject ? names[0] : `{${names.join(", ")}}`;
      table.set(name, [
        ...(table.get(name) ?? []),
        ...passes.map(({ when, inside }) => ({
          branch: String(remark.node.whens.indexOf(when) + 1),
          inside: nameOf(inside),
        })),
        ...(reachesElse ? [{ branch: "else", inside: nameOf(remark.remaining) }] : []),
      ]);
    }
  }
  return table;
}

/** The name of the local variable that the branches may narrow. */
export function subjectVariable({ node }: WrittenCase): string | null {
  let subject = node.subject;
  while (subject?.kind === "Expressions" && subject.body.length === 1) subject = subject.body[0];
  if (subject?.kind === "Assign") subject = subject.target;
  return subject?.kind === "Var" ? subject.name : null;
}

export function areAlike(left: CaseTable, right: CaseTable): boolean {
  return (
    left.size === right.size && [...left].every(([name, outcomes]) => cellOf(outcomes) === cellOf(right.get(name)))
  );
}

/** With two tables, the last column marks where they differ. */
export function drawTable(page: Page, heading: string, columns: readonly (readonly [string, CaseTable])[]): void {
  const { style } = page;
  const tables = columns.map(([, table]) => table);
  const rows = distinct(tables.flatMap((table) => [...table.keys()])).map((name) => {
    const [first, second] = tables.map((table) => table.get(name));
    const cells = tables.map((table) => cellOf(table.get(name)));
    if (tables.length === 1) return { name, cells };
    const isElsewhere = branchesOf(first).join() !== branchesOf(second).join();
    const mark = cells[0] === cells[1] ? "" : isElsewhere && first && second ? "≠ branch" : "≠ type";
    return { name, cells: [...cells, mark] };
  });
  const groups = groupBy(rows, ({ name, cells }) => (rows.length > MOST_SEPARATE_ROWS ? cells.join("\n") : name));
  page.table([
    { cells: [heading, ...columns.map(([title]) => title), ...(tables.length > 1 ? [""] : [])], paint: style.dim },
    ...[...groups.values()].map((group): Row => {
      const [names, { cells }] = [listed(group.map(({ name }) => name)), group[0]];
      const paint = cells[2] === "≠ branch" ? style.warning : undefined;
      const isLong = names.length > LONGEST_NAME;
      return isLong ? { above: names, cells: ["", ...cells], paint } : { cells: [names, ...cells], paint };
    }),
  ]);
}

function branchesOf(outcomes: readonly Outcome[] = []): string[] {
  return distinct(outcomes.map(({ branch }) => branch));
}

/** `1 as Circle`; `1 or 3` where the value decides; one line for each type that instances give the subject. */
function cellOf(outcomes: readonly Outcome[] | undefined): string {
  if (!outcomes) return "cannot occur";
  return [...groupBy(outcomes, ({ inside }) => inside)]
    .map(
      ([inside, alike], row) =>
        `${row > 0 ? "or " : ""}${branchesOf(alike).join(" or ")}${inside ? ` as ${inside}` : ""}`,
    )
    .join("\n");
}
