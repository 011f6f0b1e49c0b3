import { fail } from "../../diagnostics/diagnostic.js";
import type { Assign, MultiAssign, TypeDeclaration, UninitializedVar } from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import type { Body } from "./body.js";

/** `@x, @y = 1, 2` in a type's body. False for any other multiple assignment. */
export function declareVariables(body: Body, { targets, values, span }: MultiAssign): boolean {
  const areVariables = targets.every(({ kind }) => kind === "InstanceVar" || kind === "ClassVar");
  if (!areVariables || targets.length !== values.length) return false;
  targets.forEach((target, index) => body.declare({ kind: "Assign", span, target, value: values[index] }));
  return true;
}

/** `@x : T`, `@x = 1` and their `@@` forms in a type's body. False for any other statement. */
export function declareVariable(body: Body, node: Assign | TypeDeclaration | UninitializedVar): boolean {
  const { state, owner } = body;
  const { target } = node;
  if (target.kind !== "InstanceVar" && target.kind !== "ClassVar") return false;
  const { name, span } = target;
  const isInstance = target.kind === "InstanceVar";
  if (owner === state.types.main) {
    fail("misplaced-variable", `can't use ${isInstance ? "instance" : "class"} variables at the top level`, span);
  }
  const contents = state.contentsOf(owner);
  // The variable is in use since an earlier REPL entry, so this is an ordinary assignment.
  if (node.kind === "Assign" && contents.classVariables.has(name)) return false;
  if (node.kind === "Assign") {
    state.batch.code.push({ owner, node, method: null });
  } else {
    const isUninitialized = node.kind === "UninitializedVar";
    state.batch.declarations.push({
      owner,
      name,
      span,
      type: node.type,
      annotations: body.takeAnnotations(),
      isUninitialized,
    });
  }
  if (isInstance) state.batch.relaid.add(owner);
  if (node.kind === "UninitializedVar" || !node.value) return true;
  contents.initializers.set(state.types.journal, name, {
    name,
    value: node.value,
    span,
    annotations: body.takeAnnotations(),
  });
  if (!isInstance) state.batch.classInitializers.push({ owner, name });
  if (!isUserCode(span)) return true;
  if (isInstance) state.batch.initialized.add(owner);
  else body.statements.push({ kind: "classVariable", owner, name, span });
  return true;
}
