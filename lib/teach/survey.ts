import type { Program } from "../declare/program.js";
import type { Inference } from "../infer/inference.js";
import type { Instance } from "../infer/instance.js";
import type { TypedNode } from "../infer/typed-tree.js";
import { forEachNode, reachableInstances } from "../infer/walk.js";
import { isUserCode } from "../syntax/source.js";

/** What the teaching tools may ask about a program. */
export interface Engine {
  readonly program: Program;
  readonly inference: Inference;
}

/** A typed program, as far as the user wrote it. */
export interface Survey extends Engine {
  readonly instances: readonly Instance[];
}

export function surveyOf({ program, inference }: Engine, mains: readonly Instance[]): Survey {
  const seen = new Set<Instance>();
  for (const main of mains) {
    for (const instance of reachableInstances(main, (one) => !seen.has(one))) seen.add(instance);
  }
  return { program, inference, instances: [...seen].filter(isWritten) };
}

/** The `new` that an `initialize` implies has no code of its own. */
export function isWritten({ kind, name, span, method, typing }: Instance): boolean {
  return typing.body !== null && isUserCode(span) && (kind !== "method" || method?.def.name === name);
}

/** Visits an instance's code as it reads: with the operands of `typeof`, and with the subject of a `case` only once. */
export function forEachWritten({ typing: { body } }: Instance, visit: (node: TypedNode) => void): void {
  const subjects = new Set<TypedNode["span"]>();
  const enter = (node: TypedNode): void => {
    if (subjects.size > 0 && node.kind === "ReadVariable" && subjects.has(node.span)) return;
    visit(node);
    if (node.kind === "TypeValue") for (const operand of node.operands) forEachNode(operand, enter);
    if (node.kind !== "Remark" || node.about.kind !== "case" || !node.about.subject) return;
    visit(node.about.subject);
    subjects.add(node.about.subject.span);
  };
  if (body) forEachNode(body, enter);
}

/** The node that gives a value, without the steps and wrappers around it. */
export function coreOf(node: TypedNode): TypedNode {
  if (node.kind === "Sequence") return coreOf(node.body[node.body.length - 1]);
  return node.kind === "Remark" && node.about.kind === "expansion" ? coreOf(node.body) : node;
}

/** Temporaries have no name, or one that no program can spell. */
export function isUsersName(name: string): boolean {
  return name !== "" && !name.startsWith("%") && !name.startsWith("__");
}
