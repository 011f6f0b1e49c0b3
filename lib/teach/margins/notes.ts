import type { Instance } from "../../infer/instance.js";
import type { TypedNode, Variable } from "../../infer/typed-tree.js";
import { distinct } from "../../lists.js";
import { type Source, textOf } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import { hasNoValue, type Type } from "../../types/type.js";
import { linesOf } from "../places.js";
import { coreOf, forEachWritten, isUsersName } from "../survey.js";
import { excerpt, instanceName } from "../words.js";

/** Their own result says nothing. */
const PRINTERS = ["p", "pp", "puts", "print"];
const WRAPPERS = ["Sequence", "Labelled", "Unreachable", "InitializeGlobal", "Jump", "WriteVariable"];
const LONGEST_SUBJECT = 14;

/** What to write beside each line. */
export type Notes = Map<number, string[]>;

export function addNote(notes: Notes, line: number, text: string): void {
  notes.set(line, distinct([...notes.get(line) ?? [], text]));
}

export function signatureOf(instance: Instance): string {
  return instance.name === "initialize"
    ? instanceName(instance)
    : `${instanceName(instance)} : ${displayName(instance.type)}`;
}

/** A line shows the variables whose types it changes or, if there is none, the type of the expression that ends it. */
export function notesOf(source: Source, root: Instance): Notes {
  const notes: Notes = new Map();
  const expressions = new Map<number, TypedNode[]>();
  const shown = new Map<Variable, { type: Type; assignedAt: number | null }>();
  const visit = (node: TypedNode): void => {
    if (node.kind === "MakeProc") enter(node.instance);
    if (node.span.source !== source) return;
    const { first: line, last } = linesOf(node.span);
    const note = (name: string, type: Type): void => {
      if (isUsersName(name) && name !== "self" && !hasNoValue(type)) {
        addNote(notes, line, `${name} : ${displayName(type)}`);
      }
    };
    const noteVariable = (variable: Variable, type: Type): void => {
      note(variable.name, type);
      shown.set(variable, { type, assignedAt: node.kind === "WriteVariable" ? line : null });
    };
    if (node.kind === "WriteVariable") noteVariable(node.variable, node.type);
    else if (node.kind === "WriteField") note(node.name, node.fieldType);
    else if (node.kind === "WriteGlobal" || node.kind === "InitializeGlobal") note(node.global.name, node.global.type);
    else if (node.kind === "Call") for (const param of node.block?.params ?? []) noteVariable(param, param.type);
    else if (node.kind === "ReadVariable") {
      const before = shown.get(node.variable);
      if (before?.type !== node.type && before?.assignedAt !== line) noteVariable(node.variable, node.type);
    }
    if (line === last && endsItsLine(node)) expressions.set(line, [...expressions.get(line) ?? [], node]);
  };
  const enter = (instance: Instance): void => {
    if (instance.kind === "method") {
      instance.typing.params.forEach((param, at) =>
        shown.set(param, { type: instance.argTypes[at], assignedAt: null }),
      );
    }
    forEachWritten(instance, visit);
  };
  enter(root);
  for (const [line, nodes] of expressions) {
    if (notes.has(line)) continue;
    // The body of `when A, B` is typed twice.
    const typings = nodes.filter(({ span, kind }) => span === nodes[0].span && kind === nodes[0].kind);
    for (const text of typings.flatMap(describeExpression)) addNote(notes, line, text);
  }
  return notes;
}

/** Leaves out wrappers, conditions, and values that nobody wrote. */
function endsItsLine(node: TypedNode): boolean {
  const { source: { text }, start, end } = node.span;
  if (WRAPPERS.includes(node.kind) || (node.kind === "Literal" && node.value === null && textOf(node.span) !== "nil")) {
    return false;
  }
  const lineEnd = text.indexOf("\n", end);
  if (!/^\s*(#.*)?$/.test(text.slice(end, lineEnd < 0 ? text.length : lineEnd))) return false;
  const before = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  return !/^\s*(when|in|if|elsif|unless|while|until)\s/.test(before) || /\sthen\s/.test(before);
}

function describeExpression(node: TypedNode): string[] {
  if (node.kind !== "Call" || node.receiver || !PRINTERS.includes(node.name)) {
    const name = displayName(node.type);
    return hasNoValue(node.type) || (name === "Nil" && node.kind !== "Literal") ? [] : [name];
  }
  const printed = node.args
    .map(coreOf)
    .filter(({ kind }) => kind !== "Literal" && kind !== "Concatenation")
    .map((arg) => {
      const isTypeOf = arg.kind === "TypeValue" && arg.operands.length === 1;
      return {
        text: excerpt((isTypeOf ? arg.operands[0] : arg).span),
        type: displayName(isTypeOf ? arg.denotes : arg.type),
      };
    });
  if (printed.some(({ text }) => text.length > LONGEST_SUBJECT)) return [printed.map(({ type }) => type).join("; ")];
  return printed.map(({ text, type }) => `${text} : ${type}`);
}
