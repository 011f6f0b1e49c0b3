import { fail } from "../../diagnostics/diagnostic.js";
import type { Annotation } from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import type { Declarations } from "../declarations.js";
import { pathText } from "../lookup/names.js";
import { scopeOf } from "../lookup/scopes.js";
import { describeSort, resolvePath } from "../lookup/type-expressions.js";
import type { Body } from "./body.js";
import { BUILTIN_ANNOTATIONS } from "./builtin-names.js";

/** Keeps an annotation for the next declaration, with its path made absolute so that it means the same anywhere. */
export function noteAnnotation(body: Body, node: Annotation): void {
  const { state } = body;
  // The language's own annotations cannot be hidden, as `Int::Primitive` would hide one.
  const path = BUILTIN_ANNOTATIONS.includes(pathText(node.path)) ? { ...node.path, global: true } : node.path;
  const found = resolvePath(state, path, scopeOf(state.types, body.owner.type));
  if (found.kind !== "nominal" || found.definition.kind !== "annotation") {
    const name = found.kind === "constant" ? pathText(node.path) : plainName(found);
    fail("invalid-annotation", `${name} is not an annotation, it's a ${describeSort(found)}`, node.span);
  }
  const { fullName } = found.definition;
  if (fullName === "Deprecated" || fullName === "Experimental") checkMessage(node, fullName.toLowerCase());
  if (fullName === "TargetFeature") checkTargetFeature(node);
  if (fullName === "Primitive" && isUserCode(node.span)) {
    fail("not-supported", "Loupe does not support @[Primitive] outside its prelude", node.span);
  }
  const isAbsolute = node.path.names.join("::") === fullName;
  body.annotations.push(
    isAbsolute ? node : { ...node, path: { ...node.path, names: fullName.split("::"), global: true } },
  );
}

export function findAnnotation(annotations: readonly Annotation[], fullName: string): Annotation | undefined {
  return annotations.findLast(({ path }) => path.names.join("::") === fullName);
}

export function annotateType(state: Declarations, definition: Definition, added: readonly Annotation[]): void {
  if (added.length === 0) return;
  const contents = state.contentsOf(definition);
  state.types.journal.assign(contents, "facts", {
    ...contents.facts,
    annotations: [...contents.facts.annotations, ...added],
  });
}

function checkMessage({ args, namedArgs, span }: Annotation, label: string): void {
  if (namedArgs.length > 0) {
    fail("invalid-annotation", `too many named arguments (given ${namedArgs.length}, expected maximum 0)`, span);
  }
  if (args.length > 0 && args[0].kind !== "StringLiteral") {
    fail("invalid-annotation", "first argument must be a String", args[0].span);
  }
  if (args.length > 1) {
    fail(
      "invalid-annotation",
      `wrong number of ${label} annotation arguments (given ${args.length}, expected 1)`,
      span,
    );
  }
}

function checkTargetFeature({ args, namedArgs, span }: Annotation): void {
  for (const { name, value } of namedArgs) {
    if (name !== "cpu") fail("invalid-annotation", `no argument named '${name}', expected 'cpu'`, value.span);
    if (value.kind !== "StringLiteral") fail("invalid-annotation", "expected argument 'cpu' to be String", value.span);
  }
  if (args.length > 1) {
    fail(
      "invalid-annotation",
      `wrong number of arguments for TargetFeature (given ${args.length}, expected 0..1)`,
      span,
    );
  }
  if (args.length > 0 && args[0].kind !== "StringLiteral") {
    fail("invalid-annotation", "expected argument #1 to 'TargetFeature' to be String", args[0].span);
  }
}
