import type { CaseTest, TypedNode } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import { coreOf } from "../survey.js";

export interface NamedClass {
  readonly type: Type;
  readonly span: Span;
}

/** A condition that joins classes with `|`. */
export interface PipedClasses {
  readonly span: Span;
  readonly named: readonly NamedClass[];
  /** The class that `|` gives. */
  readonly matched: Type;
  /** What is tested against it. */
  readonly value: TypedNode;
}

/** The classes in an expression that only names classes and joins them with `|`; null for any other. */
export function classesNamedBy(given: TypedNode): NamedClass[] | null {
  const node = coreOf(given);
  if (node.type.kind !== "metaclass") return null;
  if (node.kind === "TypeValue") return [{ type: node.denotes, span: node.span }];
  if (node.kind === "ReadGlobal") {
    const value = node.global.name.includes("@@") ? null : node.global.initializer?.typing.body;
    return value ? classesNamedBy(value) : null;
  }
  if (node.kind !== "Call" || node.name !== "|" || !node.receiver) return null;
  if (node.targets.some(({ instance }) => isUserCode(instance.span))) return null;
  const [left, right] = [classesNamedBy(node.receiver), classesNamedBy(node.args[0])];
  return left && right && [...left, ...right];
}

/** There is one for each element when the subject is a tuple. */
export function pipesIn(types: TypeTable, { test }: CaseTest): PipedClasses[] {
  const pipes: PipedClasses[] = [];
  forEachNode(test, (node) => {
    if (node.kind !== "Call" || node.name !== "===" || node.receiver?.type.kind !== "metaclass") return;
    const named = classesNamedBy(node.receiver);
    if (named && named.length > 1) {
      pipes.push({
        span: node.receiver.span,
        named,
        matched: types.virtualOf(node.receiver.type.instance),
        value: node.args[0],
      });
    }
  });
  return pipes;
}
