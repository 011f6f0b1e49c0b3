import type { Instance } from "../../infer/instance.js";
import type { TypedNode, Variable } from "../../infer/typed-tree.js";
import { type Source, textOf, writtenSpan } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import { hasNoValue, type Type } from "../../types/type.js";
import { linesOf } from "../places.js";
import { coreOf, forEachWritten, isUsersName } from "../survey.js";
import { distinct, excerpt, instanceName } from "../words.js";

/** Their own result says nothing. */
const PRINTERS = ["p", "pp", "puts", "print"];
const LONGEST_SUBJECT = 14;

/** What to write beside each line. */
export type Notes = Map<number, string[]>;

export function addNote(notes: Notes, line: number, text: string): void {
  notes.set(line, distinct([...notes.get(line) ?? [], text]));
}

export function signatureOf(instance: Instance): string {
  return instance.name === "initialize" ? instanceName(instance) : `${instanceName(instance)} : ${displayName(instance.type)}`;
}

/** A line shows the variables whose types it changes or, if there is none, the type of its expression. */
export function notesOf(source: Source, root: Instance): Notes {
  const notes: Notes = new Map();
  const expressions = new Map<number, TypedNode[]>();
  const shown = new Map<Variable, Type>();
  const visit = (node: TypedNode): void => {
    if (writtenSpan(node.span).source !== source) return;
    if (node.kind === "MakeProc") enter(node.instance);
    if (node.span.source !== source) return;
    const { first, last } = linesOf(node.span);
    const note = (name: string, type: Type): void => addNote(notes, first, `${name} : ${displayName(type)}`);
    const noteVariable = (variable: Variable, type: Type): void => {
      if (isUsersName(variable.name)) note(variable.name, type);
      shown.set(variable, type);
    };
    if (node.kind === "WriteVariable") noteVariable(node.variable, node.type);
    else if (node.kind === "WriteField") note(node.name, node.fieldType);
    else if (node.kind === "WriteGlobal" || (node.kind === "InitializeGlobal" && !hasNoValue(node.global.type))) note(node.global.name, node.global.type);
    else if (node.kind === "ReadVariable" && node.variable.name !== "self" && shown.get(node.variable) !== node.type && !hasNoValue(node.type)) {
      noteVariable(node.variable, node.type);
    }
    if (node.kind === "Call") {
      for (const param of node.block?.params ?? []) if (!hasNoValue(param.type)) noteVariable(param, param.type);
    }
    if (first === last && isTelling(node)) expressions.set(first, [...expressions.get(first) ?? [], node]);
  };
  const enter = (instance: Instance): void => {
    instance.typing.params.forEach((param, at) => instance.kind === "method" && shown.set(param, instance.argTypes[at]));
    forEachWritten(instance, visit);
  };
  enter(root);
  for (const [line, nodes] of expressions) {
    if (notes.has(line)) continue;
    const [{ span }] = nodes;
    const typings = nodes.filter((node) => node.span === span && node.kind === nodes[0].kind);
    for (const node of typings) for (const text of describeExpression(node)) addNote(notes, line, text);
  }
  return notes;
}

/** Leaves out wrappers, the tests of a `case`, and values that nobody wrote. */
function isTelling(node: TypedNode): boolean {
  if (["Sequence", "Labelled", "Unreachable", "InitializeGlobal", "IsA", "Jump", "WriteVariable", "While"].includes(node.kind)) return false;
  if (node.kind === "Literal") return node.value !== null || textOf(node.span) === "nil";
  return !hasNoValue(node.type) && !/^(when|in)\s[^;]*$/.test(textBefore(node).replace(/.*\sthen\s.*/, ""));
}

function textBefore({ span: { source, start } }: TypedNode): string {
  return source.text.slice(source.text.lastIndexOf("\n", start - 1) + 1, start).trimStart();
}

function describeExpression(node: TypedNode): string[] {
  if (node.kind !== "Call" || node.receiver || !PRINTERS.includes(node.name)) return [displayName(node.type)];
  return node.args.map(coreOf).filter(({ kind }) => kind !== "Literal" && kind !== "Concatenation").map((arg) => {
    const [subject, type] = arg.kind === "TypeValue" && arg.operands.length === 1 ? [arg.operands[0], arg.denotes] : [arg, arg.type];
    const text = excerpt(subject.span);
    return text.length > LONGEST_SUBJECT ? displayName(type) : `${text} : ${displayName(type)}`;
  });
}
