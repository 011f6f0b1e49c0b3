import { fail } from "../../diagnostics/diagnostic.js";
import type { Def, Node, Visibility } from "../../syntax/ast.js";
import { someChild } from "../../syntax/children.js";
import type { Definition } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import type { Declarations } from "../declarations.js";
import { scopeOf } from "../lookup/scopes.js";
import { AS_RESTRICTION, describeSort, resolveType } from "../lookup/type-expressions.js";
import type { Method, Side } from "../members.js";
import { findAnnotation } from "./annotations.js";
import type { Body } from "./body.js";
import { runHooks } from "./hooks.js";
import { addMethod } from "./method-table.js";

export function declareMethod(body: Body, def: Def, written: Visibility): void {
  const { state } = body;
  const { batch } = state;
  const owner = def.receiver ? receiverOf(body, def.receiver) : body.owner;
  // The top level has no class side, and Class is its own.
  const side: Side =
    def.receiver && owner !== state.types.main && owner !== state.types.builtins.class.definition
      ? "class"
      : "instance";
  checkAllowed(state, def, owner, side);
  const annotations = body.takeAnnotations();
  const named = findAnnotation(annotations, "Primitive")?.args[0];
  const primitive = named?.kind === "StringLiteral" || named?.kind === "SymbolLiteral" ? named.value : null;
  const isConstructor = def.name === "initialize" && side === "instance" && owner !== state.types.main;
  const visibility = isConstructor && written === "public" ? "protected" : written;
  const method = addMethod(state, { def, owner, side, visibility, annotations, primitive, writtenVisibility: written });
  batch.methodNames.add(def.name);
  if (isConstructor) batch.methodNames.add("new");
  batch.methods.push(method);
  if (owner !== state.types.main) batch.code.push({ owner, node: def.body, method });
  if (method.previous && !callsPreviousDef(def.body)) {
    for (let gone: Method | null = method.previous; gone; gone = gone.previous) batch.replaced.add(gone.id);
  }
  if (def.abstract) noteAbstract(state, owner, def.name);
  runMethodAdded(body, method);
}

function receiverOf({ state, owner }: Body, receiver: Node): Definition {
  if (receiver.kind === "Self" || (receiver.kind === "Var" && receiver.name === "self")) return owner;
  if (receiver.kind !== "Path") fail("invalid-declaration", "def receiver can only be a Type or self", receiver.span);
  const type = resolveType(state, receiver, scopeOf(state.types, owner.type), AS_RESTRICTION);
  if (type.kind === "nominal" && type.definition.type === type) return type.definition;
  const sort = type.kind === "nominal" ? "generic instance" : describeSort(type);
  return fail("invalid-declaration", `can't define method in ${sort} ${plainName(type)}`, receiver.span);
}

function checkAllowed({ types }: Declarations, def: Def, owner: Definition, side: Side): void {
  const refuse = (message: string): never => fail("invalid-declaration", message, def.nameSpan);
  if (def.abstract && side === "class") refuse("can't define abstract def on metaclass");
  if (def.abstract && !owner.abstract && !owner.isModule) {
    refuse(`can't define abstract def on non-abstract ${owner.kind}`);
  }
  if (side === "class") return;
  if (def.name === "initialize" && owner.kind === "enum") {
    refuse("enums can't define an `initialize` method, try using `def self.new`");
  }
  if (def.name === "finalize" && owner.kind === "struct" && !types.builtins.isRoot(owner)) {
    refuse("structs can't have finalizers because they are not tracked by the GC");
  }
}

function callsPreviousDef(node: Node): boolean {
  if (node.kind === "Call" && node.name === "previous_def") return true;
  if (node.kind === "MacroLiteral") return node.text.includes("previous_def");
  return someChild(node, callsPreviousDef);
}

function noteAbstract(state: Declarations, owner: Definition, name: string): void {
  const contents = state.contentsOf(owner);
  const { abstractNames } = contents.facts;
  if (!abstractNames.includes(name)) {
    state.types.journal.assign(contents, "facts", { ...contents.facts, abstractNames: [...abstractNames, name] });
  }
  state.batch.obliged.add(owner);
}

/** Methods that the hook itself defines do not set it off again. */
function runMethodAdded(body: Body, method: Method): void {
  const { state } = body;
  if (state.batch.isInMethodAdded || !state.contentsOf(method.owner).hooks.has("method_added")) return;
  state.batch.isInMethodAdded = true;
  runHooks(body, method.owner, "method_added", method.owner, method.def.nameSpan, method);
  state.batch.isInMethodAdded = false;
}
