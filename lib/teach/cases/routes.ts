import type { Instance } from "../../infer/instance.js";
import type { CaseRemark, CaseTest, TypedNode } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import type { Case } from "../../syntax/ast.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { inPrintOrder } from "../../types/names.js";
import type { TypeTable } from "../../types/table.js";
import { hasNoValue, type Type } from "../../types/type.js";
import { contains, placeKey } from "../places.js";
import { forEachWritten } from "../survey.js";
import { groupBy } from "../words.js";
import { type Holdings, truthOf } from "./truth.js";

/** A tuple of subjects multiplies their types. */
const MOST_COMBINATIONS = 4096;

/** A `case` as one instance typed it. */
export interface TypedCase {
  readonly remark: CaseRemark;
  readonly instance: Instance;
}

/** A `case` in the source, with all its typings. */
export interface WrittenCase {
  readonly node: Case;
  readonly typings: readonly TypedCase[];
}

/** Where a subject of one runtime type goes. */
export interface Route {
  /** One for each element of a tuple of subjects; null for one that no `when` looks at. */
  readonly tags: readonly (Type | null)[];
  readonly held: Holdings;
  /** The tests that it may pass, up to the first that it must. */
  readonly passes: readonly CaseTest[];
  readonly reachesElse: boolean;
}

export function casesIn(instances: readonly Instance[]): WrittenCase[] {
  const found: TypedCase[] = [];
  for (const instance of instances) {
    forEachWritten(
      instance,
      (node) => node.kind === "Remark" && node.about.kind === "case" && found.push({ remark: node.about, instance }),
    );
  }
  const groups = groupBy(found, ({ remark }) => placeKey(remark.node.span));
  return [...groups.values()].map((typings) => ({ node: typings[0].remark.node, typings }));
}

/** The subject or, for `case {a, b}`, the first read of each element. */
export function subjectsOf({ node, subject, tests }: CaseRemark): (TypedNode | null)[] {
  if (subject) return [subject];
  if (node.subject?.kind !== "TupleLiteral") return [];
  const reads: TypedNode[] = [];
  for (const { test } of tests) forEachNode(test, (part) => part.kind === "ReadVariable" && reads.push(part));
  return node.subject.elements.map(({ span }) => reads.find((read) => contains(span, read.span)) ?? null);
}

/** Null when there are too many to list. */
export function routesOf(types: TypeTable, remark: CaseRemark): Route[] | null {
  const subjects = subjectsOf(remark);
  const choices = subjects.map((subject): (Type | null)[] =>
    (subject ? inPrintOrder(concreteTypesOf(types, subject.type)).filter((tag) => !hasNoValue(tag)) : [null]));
  if (choices.reduce((count, { length }) => count * length, 1) > MOST_COMBINATIONS) return null;
  const combinations = choices.reduce<(Type | null)[][]>(
    (heads, tags) => heads.flatMap((head) => tags.map((tag) => [...head, tag])),
    [[]],
  );
  return combinations.map((tags) => {
    const held = new Map(
      subjects.flatMap((subject, at) =>
        subject?.kind === "ReadVariable" ? [[subject.variable, tags[at] as Type] as const] : [],
      ),
    );
    const passes: CaseTest[] = [];
    for (const test of remark.tests) {
      const truth = truthOf(types, test.test, held);
      if (truth !== false) passes.push(test);
      if (truth) return { tags, held, passes, reachesElse: false };
    }
    return { tags, held, passes, reachesElse: !remark.node.exhaustive };
  });
}
