import type { Method } from "../declare/members.js";
import { typeName } from "../types/names.js";
import { depthOf, type Type } from "../types/type.js";
import type { Instance } from "./instance.js";

/** A runaway type such as `{x, x}` of itself has a name that doubles with each level. */
export const MAX_NAMED_DEPTH = 8;

/** `Foo#bar`, `Foo.bar`, or plain `bar` at the top level. */
export function qualifiedName(owner: Type | null, name: string): string {
  if (!owner) return name;
  return owner.kind === "metaclass" ? `${briefName(owner.instance)}.${name}` : `${briefName(owner)}#${name}`;
}

export function methodName({ owner, side, def }: Method): string {
  return owner.namespace ? `${typeName(owner.type)}${side === "class" ? "." : "#"}${def.name}` : def.name;
}

/** `Foo#bar(Int32, name: String)` */
export function describeInstance({ kind, selfType, name, argTypes, argNames }: Instance): string {
  if (kind !== "method") return name;
  const firstNamed = argTypes.length - argNames.length;
  const args = argTypes.map((type, at) => (at < firstNamed ? "" : `${argNames[at - firstNamed]}: `) + briefName(type));
  return `${qualifiedName(selfType, name)}(${args.join(", ")})`;
}

function briefName(type: Type): string {
  return depthOf(type) > MAX_NAMED_DEPTH ? "..." : typeName(type);
}
