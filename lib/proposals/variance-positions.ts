// An `out T` may only come out of a type's methods, and an `in T` may only go in.
import type { Batch } from "../declare/batch.js";
import type { Declarations } from "../declare/declarations.js";
import { scopeOf } from "../declare/lookup/scopes.js";
import { findPath } from "../declare/lookup/type-expressions.js";
import type { Method } from "../declare/members.js";
import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import type { Generic, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/children.js";

type Position = "in" | "out" | "both";

const DESCRIPTIONS: Readonly<Record<Position, string>> = { in: "an input", out: "an output", both: "an invariant" };

export function checkVariance(state: Declarations, { methods }: Batch): Diagnostic[] {
  return methods.filter(isInterface).flatMap((method) => {
    const { params, doubleSplat, blockParam, returnType } = method.def;
    const inputs = [...params, doubleSplat, blockParam].flatMap((param) => param?.restriction ?? []);
    return [
      ...inputs.flatMap((input) => misplaced(state, method, input, "in")),
      ...(returnType ? misplaced(state, method, returnType, "out") : []),
    ];
  });
}

/** Constructors and private methods see the object's own type, so variance does not bind them. */
function isInterface({ owner, side, def, visibility }: Method): boolean {
  return (
    side === "instance" &&
    def.name !== "initialize" &&
    visibility !== "private" &&
    owner.typeParams.some(({ variance }) => variance)
  );
}

function misplaced(state: Declarations, method: Method, node: Node, position: Position): Diagnostic[] {
  const within = (part: Node, inner: Position): Diagnostic[] =>
    misplaced(state, method, part, compose(position, inner));
  if (node.kind === "Generic")
    return [...node.args, ...node.namedArgs].flatMap((arg, at) =>
      within(arg, argumentPosition(state, method, node, at)),
    );
  if (node.kind === "ProcNotation")
    return [...node.inputs.flatMap((input) => within(input, "in")), ...(node.output ? within(node.output, "out") : [])];
  if (node.kind !== "Path") {
    const found: Diagnostic[] = [];
    forEachChild(node, (child) => found.push(...within(child, "out")));
    return found;
  }
  const param =
    node.names.length === 1 ? method.owner.typeParams.find(({ name }) => name === node.names[0]) : undefined;
  if (!param?.variance || param.variance === position) return [];
  const message = `${param.variance === "out" ? "covariant" : "contravariant"} type parameter ${param.name} is used in ${DESCRIPTIONS[position]} position`;
  return [
    error("variance-position", message, node.span, {
      fix: { message: `Remove \`${param.variance}\` from ${param.name}, or make '${method.def.name}' private.` },
    }),
  ];
}

function argumentPosition(state: Declarations, { owner }: Method, { name, args }: Generic, at: number): Position {
  const { builtins } = state.types;
  const generic = findPath(state, name, scopeOf(state.types, owner.type));
  if (generic?.kind !== "nominal") return "both";
  if (generic.definition === builtins.proc) return at === args.length - 1 ? "out" : "in";
  if ([builtins.tuple, builtins.namedTuple, builtins.union].includes(generic.definition)) return "out";
  return generic.definition.typeParams[at]?.variance ?? "both";
}

function compose(outer: Position, inner: Position): Position {
  if (outer === "both" || inner === "both") return "both";
  return outer === inner ? "out" : "in";
}
