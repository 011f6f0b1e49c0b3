import type { Instance } from "../infer/instance.js";
import { distinct } from "../lists.js";
import { isUserCode, type Span, textOf } from "../syntax/source.js";
import { displayName, inPrintOrder } from "../types/names.js";
import { nominalOf, type Type } from "../types/type.js";

const MOST_LISTED = 5;
const LONGEST_EXCERPT = 48;

/** `A`, `A and B`, `A, B and C`; a long list ends in a count. */
export function listed(items: readonly string[], conjunction = "and"): string {
  const hidden = items.length - MOST_LISTED + 1;
  const shown = hidden > 1 ? [...items.slice(0, MOST_LISTED - 1), `${hidden} more`] : items;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown[shown.length - 1]}`;
}

/** The user's own classes come first, so that a cut list keeps them. */
export function listedTypes(types: readonly Type[], conjunction = "and"): string {
  const ordered = inPrintOrder(distinct(types)).sort((a, b) => Number(isUsers(b)) - Number(isUsers(a)));
  return listed(ordered.map(displayName), conjunction);
}

export function isUsers(type: Type): boolean {
  const span = nominalOf(type)?.definition.span;
  return !!span && isUserCode(span);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Code, cut to fit into a sentence. */
export function excerpt(span: Span): string {
  const text = textOf(span).trim();
  const start = Array.from(text.split("\n")[0].trimEnd()).slice(0, LONGEST_EXCERPT).join("");
  return start === text ? text : `${start}…`;
}

/** `draw(Circle)`, `Pet#sound` or `Pet.adopt(name: String)`. */
export function instanceName({ kind, name, selfType, argTypes, argNames, yields }: Instance): string {
  if (kind !== "method") return kind === "main" ? "the top level" : kind === "proc" ? "a proc" : name;
  const firstNamed = argTypes.length - argNames.length;
  const args = argTypes.map(
    (type, at) => (at < firstNamed ? "" : `${argNames[at - firstNamed]}: `) + displayName(type),
  );
  if (yields) args.push("&");
  const owner = !selfType
    ? ""
    : selfType.kind === "metaclass"
      ? `${displayName(selfType.instance)}.`
      : `${displayName(selfType)}#`;
  return `${owner}${name}${args.length > 0 ? `(${args.join(", ")})` : ""}`;
}
