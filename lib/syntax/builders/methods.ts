// Defs and procs.
import { fail } from "../../diagnostics/diagnostic.js";
import { flatMap } from "../../lists.js";
import type { Def, FreeVar, Node, Signature } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import { NONE, checkDistinct, nop, sequence, statementsOf } from "./nodes.js";
import { NO_PARAMETERS, allParameters } from "./parameters.js";

interface DefTarget { readonly receiver: Node | null; readonly name: Token }
interface PlacedFreeVar extends FreeVar { readonly span: Span }
type FreeVars = readonly PlacedFreeVar[] | null;
interface DefHeader {
  readonly target: DefTarget;
  readonly signature: Signature;
  readonly returnType: Node | null;
  readonly freeVars: readonly FreeVar[];
}

const PSEUDO_METHODS: ReadonlySet<string> = new Set(["!", "is_a?", "as", "as?", "responds_to?", "nil?"]);
const SETTER_NAME = /[^=<>!\]]=$/;

export function checkDefinable({ text, span }: Token): void {
  if (PSEUDO_METHODS.has(text)) fail("invalid-definition", `'${text}' is a pseudo-method and can't be redefined`, span);
  if (/.[?!]=$/.test(text)) fail("unexpected-token", "unexpected token: \"=\"", span);
}

export function defTarget(_span: Span, receiver: Node | null, name: Token): DefTarget {
  checkDefinable(name);
  if (receiver !== null && receiver.kind !== "Path" && receiver.kind !== "Var") {
    fail("invalid-definition", "a def's receiver must be `self` or the name of a type", receiver.span);
  }
  return { receiver, name };
}

export function defHeader(
  _span: Span, target: DefTarget, given: Signature | null, returnType: Node | null, freeVars: FreeVars,
): DefHeader {
  const signature = given ?? NO_PARAMETERS;
  if (SETTER_NAME.test(target.name.text)) checkSetter(target.name, signature);
  checkDistinct(freeVars ?? NONE, "invalid-parameter", "duplicated free variable name");
  return { target, signature, returnType, freeVars: freeVars?.map(({ name, bound }) => ({ name, bound })) ?? NONE };
}

export function parameterlessDefHeader(
  span: Span, target: DefTarget, returnType: Node, freeVars: FreeVars,
): DefHeader {
  return defHeader(span, target, null, returnType, freeVars);
}

function checkSetter({ text, span }: Token, { params, splatIndex, doubleSplat, blockParam }: Signature): void {
  if (params.length > 1 || splatIndex !== null || doubleSplat) {
    fail("invalid-definition", `setter method '${text}' cannot have more than one parameter`, span);
  }
  if (blockParam) fail("invalid-definition", `setter method '${text}' cannot have a block`, span);
}

export function freeVariable(span: Span, { text }: Token, bound: Node | null): PlacedFreeVar {
  return { name: text, bound, span };
}

export function def(span: Span, header: DefHeader, body: Node | null): Def {
  return toDef(span, header, withAssignments(header.signature, body) ?? nop(span), false);
}

export function abstractDef(
  span: Span, target: DefTarget, given: Signature | null, returnType: Node | null, freeVars: FreeVars,
): Def {
  return toDef(span, defHeader(span, target, given, returnType, freeVars), nop(span), true);
}

export function widened(span: Span, node: Node): Node {
  return { ...node, span };
}

function toDef(span: Span, header: DefHeader, body: Node, abstract: boolean): Def {
  const { target: { receiver, name }, returnType, freeVars } = header;
  const { params, splatIndex, doubleSplat, blockParam } = header.signature;
  const facts = name.frame.def;
  return {
    kind: "Def", span, receiver, name: name.text, nameSpan: name.span, params, splatIndex, doubleSplat, blockParam,
    returnType, freeVars, body, abstract,
    yieldArity: facts?.yieldArity ?? null, mentionsMacroType: facts?.mentionsMacroType ?? false,
  };
}

/** `def initialize(@name)` begins with `@name = name`. */
function withAssignments(signature: Signature, body: Node | null): Node | null {
  const assignments = flatMap(allParameters(signature), ({ assigns, name, span }): Node[] =>
    assigns ? [{ kind: "Assign", span, target: assigns, value: { kind: "Var", span: assigns.span, name } }] : []);
  return assignments.length > 0 ? sequence([...assignments, ...statementsOf(body)]) : body;
}

export function procLiteral(span: Span, given: Signature | null, returnType: Node | null, body: Node): Node {
  const signature = given ?? NO_PARAMETERS;
  const odd = allParameters(signature).find((arg, index) =>
    arg !== signature.params[index] || index === signature.splatIndex
    || arg.defaultValue || arg.assigns || arg.name !== arg.externalName);
  if (odd) fail("invalid-parameter", "a proc literal's parameter has only a name and a type", odd.span);
  const procDef: Def = {
    kind: "Def", span, receiver: null, name: "->", nameSpan: { ...span, end: span.start + 2 }, ...signature, returnType,
    freeVars: NONE, body, abstract: false, yieldArity: null, mentionsMacroType: false,
  };
  return { kind: "ProcLiteral", span, def: procDef };
}

export function procPointer(span: Span, receiver: Node | null, name: Token, types: readonly Node[] | null): Node {
  if (receiver?.kind === "Var" && receiver.name !== "self" && name.frame.scope.find(receiver.name) === null) {
    fail("unexpected-token", `undefined variable '${receiver.name}'`, receiver.span);
  }
  return { kind: "ProcPointer", span, receiver, name: name.text, parameterTypes: types ?? NONE, global: false };
}

export function globalProcPointer(span: Span, name: Token, types: readonly Node[] | null): Node {
  if (span.source.text[name.end] === ".") {
    fail("unexpected-token", "ProcPointer of local variable cannot be global", span);
  }
  return { kind: "ProcPointer", span, receiver: null, name: name.text, parameterTypes: types ?? NONE, global: true };
}
