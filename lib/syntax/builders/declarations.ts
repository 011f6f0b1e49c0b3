import { fail } from "../../diagnostics/diagnostic.js";
import type { Annotation, Def, Node, Path, TypeParam, Visibility } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import { type Argument, sortArguments } from "./arguments.js";
import { NONE, checkDistinct, nop, sigilNode } from "./nodes.js";
import { plainString } from "./strings.js";

interface ClassHeader {
  readonly name: Path;
  readonly typeParams: readonly TypeParam[];
  readonly superclass: Node | null;
}

export function classHeader(
  _span: Span, name: Path, typeParams: readonly TypeParam[] | null, superclass: Node | null,
): ClassHeader {
  return { name, typeParams: checked(typeParams), superclass };
}

export function classDef(
  span: Span, abstract: Token | null, keyword: Token, header: ClassHeader, body: Node | null,
): Node {
  return {
    kind: "ClassDef",
    span,
    ...header,
    body: body ?? nop(span),
    abstract: abstract !== null,
    struct: keyword.type === "struct",
  };
}

export function moduleDef(span: Span, name: Path, typeParams: readonly TypeParam[] | null, body: Node | null): Node {
  return { kind: "ModuleDef", span, name, typeParams: checked(typeParams), body: body ?? nop(span) };
}

function checked(typeParams: readonly TypeParam[] | null): readonly TypeParam[] {
  if (typeParams === null) return NONE;
  const second = typeParams.filter((param) => param.splat).at(1);
  if (second) fail("invalid-parameter", "splat type parameter already specified", second.span);
  checkDistinct(typeParams, "invalid-parameter", "duplicated type parameter name");
  return typeParams;
}

export function typeParameter(
  span: Span, variance: Token | null, { text }: Token, bounds: readonly Node[] | null,
): TypeParam {
  return {
    name: text,
    span,
    splat: false,
    variance: (variance?.text ?? null) as TypeParam["variance"],
    bounds: bounds ?? NONE,
  };
}

export function splatTypeParameter(span: Span, { text }: Token): TypeParam {
  return { name: text, span, splat: true, variance: null, bounds: NONE };
}

export function enumDef(span: Span, name: Path, baseType: Node | null, members: readonly Node[] | null): Node {
  return { kind: "EnumDef", span, name, baseType, members: members ?? NONE };
}

export function enumProgram(span: Span, members: readonly Node[] | null): Node {
  return { kind: "Expressions", span, body: members ?? NONE, keyword: null };
}

export function enumConstant(span: Span, { text }: Token, defaultValue: Node | null): Node {
  return {
    kind: "Arg",
    span,
    name: text,
    externalName: text,
    restriction: null,
    defaultValue,
    annotations: NONE,
    assigns: null,
  };
}

export function enumClassVar(span: Span, name: Token, value: Node): Node {
  return { kind: "Assign", span, target: sigilNode(name.span, name.text), value };
}

export function annotationDef(span: Span, name: Path): Node {
  return { kind: "AnnotationDef", span, name };
}

export function annotation(span: Span, path: Path, list: readonly Argument[] | null): Annotation {
  const { args, namedArgs, block, blockArg } = sortArguments(list ?? NONE, true);
  if (block ?? blockArg) fail("invalid-argument", "an annotation takes no block", span);
  return { kind: "Annotation", span, path, args, namedArgs };
}

export function alias(span: Span, name: Path, type: Node): Node {
  return { kind: "Alias", span, name, type };
}

export function include(span: Span, keyword: Token, module: Node): Node {
  return { kind: keyword.type === "include" ? "Include" : "Extend", span, module };
}

export function visibilityModifier(span: Span, { text }: Token, value: Node): Node {
  return { kind: "VisibilityModifier", span, visibility: text as Visibility, value };
}

export function requireNode(span: Span, token: Token): Node {
  const name = plainString(token.span, token);
  if (name.kind !== "StringLiteral") fail("unexpected-token", "expected string literal for require", name.span);
  return { kind: "Require", span, path: name.value };
}

export function interfaceDef(span: Span, name: Path, defs: readonly Def[] | null): Node {
  return { kind: "InterfaceDef", span, name, defs: defs ?? NONE };
}

export function implementsNode(span: Span, name: Path, type: Node): Node {
  return { kind: "Implements", span, interface: name, type };
}
