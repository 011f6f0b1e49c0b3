import type { Instance } from "../infer/instance.js";
import type { Def } from "../syntax/ast.js";
import { isUserCode, textOf } from "../syntax/source.js";
import { displayName } from "../types/names.js";

const LINES_PER_ENTRY = 8;

/** Shows each instance of a user's method the first time that it is inferred. */
export class InstanceTrace {
  private readonly shown = new Set<string>();

  constructor(public isOn = true) {}

  linesFor(instances: readonly Instance[]): string[] {
    const lines: string[] = [];
    for (const instance of instances) {
      const { kind, method } = instance;
      if (kind !== "method" || !method || !isWrittenByUser(method.def)) continue;
      // An instance that was dropped and came back with the same types is no news.
      const line = signatureOf(instance);
      if (!this.shown.has(`${method.id} ${line}`)) lines.push(line);
      this.shown.add(`${method.id} ${line}`);
    }
    if (!this.isOn) return [];
    return lines.length <= LINES_PER_ENTRY
      ? lines
      : [...lines.slice(0, LINES_PER_ENTRY - 1), `… and ${lines.length - LINES_PER_ENTRY + 1} more`];
  }
}

/** The methods that the language generates, as for an enum, borrow the span of some other text. */
function isWrittenByUser({ span, name, nameSpan }: Def): boolean {
  return isUserCode(span) && textOf(nameSpan) === name;
}

/** `double(Int32) : Int32`, `Pet#sound : String` or `Pet.adopt(name: String) : Pet`. */
export function signatureOf({ name, selfType, argTypes, argNames, yields, type }: Instance): string {
  const firstNamed = argTypes.length - argNames.length;
  const args = argTypes.map(
    (arg, index) => (index < firstNamed ? "" : `${argNames[index - firstNamed]}: `) + displayName(arg),
  );
  if (yields) args.push("&");
  const isTopLevel = !selfType || (selfType.kind === "nominal" && selfType.definition.namespace === null);
  const owner = isTopLevel
    ? ""
    : selfType.kind === "metaclass"
      ? `${displayName(selfType.instance)}.`
      : `${displayName(selfType)}#`;
  const signature = `${owner}${name}${args.length > 0 ? `(${args.join(", ")})` : ""}`;
  // Nobody receives what `initialize` gives.
  return name === "initialize" ? signature : `${signature} : ${displayName(type)}`;
}
