import { fail } from "../../diagnostics/diagnostic.js";
import type { Annotation, Arg, Node, Signature } from "../ast.js";
import type { Span } from "../source.js";
import { mayNameParameter, variableName } from "../tokens/keywords.js";
import type { Token } from "../tokens/token.js";
import { NONE, checkDistinct, sigilNode } from "./nodes.js";

interface Parameter { readonly role: "plain" | "*" | "**" | "&"; readonly arg: Arg }

export const NO_PARAMETERS: Signature = { params: NONE, splatIndex: null, doubleSplat: null, blockParam: null };

export function parameter(
  span: Span, external: Token | null, name: Token, restriction: Node | null, defaultValue: Node | null,
): Parameter {
  const arg = toArg(span, name, restriction, defaultValue);
  if (restriction !== null && span.source.text[name.end] === ":") {
    invalid("space required before colon in type restriction", name);
  }
  if (external === null) return { role: "plain", arg };
  if (external.text === "") invalid("external parameter name cannot be empty", external);
  if (external.text === "_") invalid("unexpected token: \"_\"", external);
  if (external.text === arg.externalName) {
    invalid("when specified, external name must be different than internal name", external);
  }
  return { role: "plain", arg: { ...arg, externalName: external.text } };
}

export function splatParameter(span: Span, name: Token | null, restriction: Node | null): Parameter {
  return { role: "*", arg: toArg(span, name, restriction, null) };
}

export function doubleSplatParameter(span: Span, name: Token, restriction: Node | null): Parameter {
  return { role: "**", arg: toArg(span, name, restriction, null) };
}

export function capturedBlockParameter(span: Span, name: Token | null, restriction: Node | null): Parameter {
  return { role: "&", arg: toArg(span, name, restriction, null) };
}

export function annotatedParameter(
  _span: Span, annotations: readonly Annotation[], { role, arg }: Parameter,
): Parameter {
  return { role, arg: { ...arg, annotations } };
}

function toArg(span: Span, token: Token | null, restriction: Node | null, defaultValue: Node | null): Arg {
  const assigns = token?.text.startsWith("@") ? sigilNode(token.span, token.text) : null;
  const externalName = assigns ? assigns.name.replace(/^@+/, "") : (token?.text ?? "");
  if (token && !assigns && !mayNameParameter(externalName)) {
    invalid(`cannot use '${externalName}' as a parameter name`, token);
  }
  const name = assigns ? variableName(assigns.name) : externalName;
  return { kind: "Arg", span, name, externalName, restriction, defaultValue, annotations: NONE, assigns };
}

export function signature(_span: Span, list: readonly Parameter[] | null): Signature {
  const params: Arg[] = [];
  let splatIndex: number | null = null;
  let doubleSplat: Arg | null = null;
  let blockParam: Arg | null = null;
  for (const { role, arg } of list ?? NONE) {
    if (blockParam !== null) invalid("expecting token ')', not ','", arg);
    if (role === "&") blockParam = arg;
    else if (doubleSplat !== null) invalid("only block parameter is allowed after double splat", arg);
    else if (role === "**") doubleSplat = arg;
    else {
      if (role === "*" && splatIndex !== null) invalid("unexpected token: \"*\"", arg);
      if (role === "*") splatIndex = params.length;
      if (splatIndex === null && arg.defaultValue === null && params.at(-1)?.defaultValue) {
        invalid("parameter must have a default value", arg);
      }
      params.push(arg);
    }
  }
  const last = params.at(-1);
  if (last?.name === "") invalid("named parameters must follow bare *", last);
  checkDistinct((list ?? NONE).map(({ arg }) => arg), "invalid-parameter", "duplicated def parameter name");
  checkDistinct(
    params.map(({ externalName, span }) => ({ name: externalName, span })),
    "invalid-parameter",
    "duplicated def parameter external name",
  );
  return { params, splatIndex, doubleSplat, blockParam };
}

export function allParameters({ params, doubleSplat, blockParam }: Signature): readonly Arg[] {
  return doubleSplat || blockParam ? [...params, doubleSplat, blockParam].filter((arg) => arg !== null) : params;
}

function invalid(message: string, { span }: { readonly span: Span }): never {
  fail("invalid-parameter", message, span);
}
