import type { Fix } from "../../diagnostics/diagnostic.js";
import type { CaseTest } from "../../infer/typed-tree.js";
import { distinct } from "../../lists.js";
import { textOf } from "../../syntax/source.js";
import { siblingMerges } from "../../types/merging.js";
import { displayName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import { contains, placeKey } from "../places.js";
import { groupBy, listed } from "../words.js";
import { type PipedClasses, pipesIn } from "./class-values.js";
import { routesOf, type WrittenCase } from "./routes.js";

/** What one `when A | B` does, over all the typings of its `case`. */
export interface Capture {
  readonly test: CaseTest;
  readonly pipe: PipedClasses;
  readonly merges: readonly { readonly parent: Type; readonly siblings: readonly Type[] }[];
  /** The classes that it does not name, but that the subject can hold and that reach this branch. */
  readonly strangers: readonly Type[];
}

export function capturesOf(types: TypeTable, { typings }: WrittenCase): Capture[] {
  const all = typings.flatMap(({ remark }) => {
    const piped = remark.tests.flatMap((test) => pipesIn(types, test).map((pipe) => ({ test, pipe })));
    const routes = (piped.length > 0 && routesOf(types, remark)) || [];
    return piped.map(({ test, pipe }): Capture => {
      const { value, matched } = pipe;
      const named = pipe.named.map(({ type }) => type);
      // In `when A | B, C`, a C belongs in the branch whichever condition takes it.
      const welcome = [
        ...named,
        ...remark.tests.flatMap((other) => (other.when === test.when ? typesTestedBy(types, other) : [])),
      ];
      const arriving = routes.filter(({ passes }) => passes.includes(test))
        .map(({ held }) => (value.kind === "ReadVariable" && held.get(value.variable)) || value.type);
      const strangers = arriving.filter(
        (tag) => isSubtype(types, tag, matched) && !welcome.some((one) => isSubtype(types, tag, one)),
      );
      return { test, pipe, merges: siblingMerges(types, named, matched), strangers };
    });
  });
  return [...groupBy(all, ({ pipe }) => `${placeKey(pipe.span)} ${pipe.matched.id}`).values()]
    .map((group) => ({ ...group[0], strangers: distinct(group.flatMap(({ strangers }) => strangers)) }));
}

function typesTestedBy(types: TypeTable, test: CaseTest): Type[] {
  return test.test.kind === "IsA"
    ? [test.test.target]
    : pipesIn(types, test).flatMap(({ named }) => named.map(({ type }) => type));
}

/** "Circle and Square merge into Shape+" */
export function describeMerges(merges: Capture["merges"]): string {
  return listed(
    merges.map(({ parent, siblings }) => `${listed(siblings.map(displayName))} merge into ${displayName(parent)}`),
  );
}

export function commaForm({ test: { condition }, pipe: { named } }: Capture): Fix {
  const isInPlace = named.every(({ span }) => contains(condition.span, span));
  const replacement = named.map(({ type, span }) => (isInPlace ? textOf(span) : displayName(type))).join(", ");
  if (condition.kind === "TupleLiteral") {
    return { message: `Write one tuple for each of ${replacement}, with commas between the tuples.` };
  }
  return {
    message: `Write \`when ${replacement}\`, which tests each type by itself and narrows.`,
    edit: { span: condition.span, replacement },
  };
}
