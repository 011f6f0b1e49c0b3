import { fail } from "../../diagnostics/diagnostic.js";
import type { NamedArgument, Node, Path } from "../ast.js";
import { type Span, textOf } from "../source.js";
import type { Token } from "../tokens/token.js";
import { NONE, type Suffix, builtinGeneric, builtinType, checkDistinct } from "./nodes.js";

export function path(span: Span, { text }: Token): Path {
  return { kind: "Path", span, names: [text], global: false };
}

export function globalPath(span: Span, { text }: Token): Path {
  return builtinType(span, text);
}

export function nestedPath(span: Span, { names, global }: Path, { text }: Token): Path {
  (names as string[]).push(text);
  return { kind: "Path", span, names, global };
}

export function selfType(span: Span): Node {
  return { kind: "Self", span };
}

export function generic(span: Span, name: Path, list: readonly Node[] | null): Node {
  const namedArgs = namedOnes(list ?? NONE);
  return { kind: "Generic", span, name, args: namedArgs.length > 0 ? NONE : (list ?? NONE), namedArgs };
}

export function tupleType(span: Span, list: readonly Node[]): Node {
  const value = list.find((element) => element.kind === "NumberLiteral" || element.kind === "LowLevel");
  if (value) fail("unexpected-token", `unexpected token: "${textOf(value.span)}"`, value.span);
  const namedArgs = namedOnes(list);
  return namedArgs.length > 0
    ? builtinGeneric(span, "NamedTuple", NONE, namedArgs)
    : builtinGeneric(span, "Tuple", list);
}

function namedOnes(list: readonly Node[]): readonly NamedArgument[] {
  const named = list.filter((argument) => argument.kind === "NamedArgument");
  const odd = named.length > 0 && list.find((argument) => argument.kind !== "NamedArgument");
  if (odd) fail("invalid-argument", "type arguments must be all named or all positional", odd.span);
  checkDistinct(named, "invalid-argument", "duplicated key");
  return named;
}

export function boundedType(span: Span, { text }: Token, bound: Node): Node {
  return { kind: "BoundedType", span, name: text, bound };
}

export function unionType(span: Span, types: readonly Node[]): Node {
  return { kind: "Union", span, types };
}

export function procNotation(span: Span, inputs: readonly Node[] | null, output: Node | null): Node {
  return { kind: "ProcNotation", span, inputs: inputs ?? NONE, output };
}

export function inputlessProcNotation(span: Span, output: Node | null): Node {
  return procNotation(span, null, output);
}

export function nilableSuffix(mark: Span): Suffix {
  return (span, type) => unionType(span, [type, builtinType(mark, "Nil")]);
}

export function nilableExpression(span: Span, type: Node, marks: readonly Token[]): Node {
  return { ...builtinGeneric(span, "Union", [type, builtinType(marks[0].span, "Nil")]), suffix: "?" };
}

export function pointerSuffix(): Suffix {
  return pointerTo;
}

export function doublePointerSuffix(): Suffix {
  return (span, type) => pointerTo(span, pointerTo(span, type));
}

function pointerTo(span: Span, type: Node): Node {
  return { ...builtinGeneric(span, "Pointer", [type]), suffix: "*" };
}

export function staticArraySuffix(_span: Span, size: Node): Suffix {
  return (span, type) => ({ ...builtinGeneric(span, "StaticArray", [type, size]), suffix: "[]" });
}

export function metaclassSuffix(): Suffix {
  return (span, instance) => ({ kind: "Metaclass", span, instance });
}
