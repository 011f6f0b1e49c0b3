import { fail } from "../../diagnostics/diagnostic.js";
import type { Arg, Call, Def, Node } from "../../syntax/ast.js";
import { type Span, textOf } from "../../syntax/source.js";
import { subclassesOf } from "../../types/hierarchy.js";
import { nominalOf, type NominalType, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { scopeOf } from "../lookup/scopes.js";
import type { MacroMember } from "../members.js";
import { defOf, parameterOf } from "../../syntax/synthetic.js";
import { addMethod } from "../top-level/method-table.js";

export function defineMissingMethod(state: Declarations, type: Type, call: Call): boolean {
  const nominal = nominalOf(type);
  if (!nominal || call.name === "initialize") return false;
  const hook = lineOf(nominal.definition)
    .map((owner) => state.contentsOf(owner).hooks.get("method_missing")?.at(-1))
    .find(Boolean);
  if (!hook) return false;
  defineThrough(state, hook, nominal, call);
  // Subclasses would inherit what the hook wrote for this class, though it or a hook of their own may write something else.
  for (const heir of subclassesOf(state.types, nominal)) {
    if (!state.contentsOf(heir.definition).instanceMethods.has(call.name)) defineMissingMethod(state, heir, call);
  }
  return true;
}

function defineThrough(state: Declarations, hook: MacroMember, nominal: NominalType, call: Call): void {
  const { def, forwarded } = stubFor(call);
  const locals = [
    ...def.params.map((param) => param.name),
    ...(forwarded.block?.params.map((param) => param.name) ?? []),
  ];
  // The hook writes either a whole def or the body of one.
  const context = /[\s;]def\s/.test(textOf(hook.macro.span)) ? "file" : "def";
  const expansion = state.expander.expandHook(hook.macro, forwarded, call.span, {
    scope: scopeOf(state.types, nominal), type: nominal, method: null, locals: new Set(locals), context,
  });
  if (expansion.kind === "Def" && expansion.name !== call.name) {
    fail("invalid-declaration", "wrong method_missing expansion", call.span, {
      notes: [`The hook defined '${expansion.name}', but the call needs '${call.name}'.`],
    });
  }
  const defined = expansion.kind === "Def" ? expansion : { ...def, body: expansion, span: expansion.span };
  addMethod(state, {
    def: defined,
    owner: nominal.definition,
    side: "instance",
    visibility: "public",
    annotations: [],
    primitive: null,
  });
}

/**
 * A def that takes what `call` passes, and the call as the hook sees it: with that def's parameters as its arguments.
 */
function stubFor(call: Call): { def: Def; forwarded: Call } {
  const { span } = call;
  const positional = call.args.map((_, index) => parameterOf(`_arg${index}`, span));
  const named = call.namedArgs.map((arg, index) => ({
    ...parameterOf(`_named_arg${index}`, span),
    externalName: arg.name,
  }));
  const yielded = (call.block?.params ?? []).map((_, index) => parameterOf(`_block_arg${index}`, span));
  const takesBlock = call.block !== null || call.blockArg !== null;
  const def: Def = {
    ...defOf(call.name, { kind: "Nop", span }),
    params: named.length > 0 ? [...positional, parameterOf("", span), ...named] : positional,
    splatIndex: named.length > 0 ? positional.length : null,
    yieldArity: takesBlock ? yielded.length : null,
  };
  const forwarded: Call = {
    ...call,
    receiver: null,
    args: positional.map(read),
    namedArgs: call.namedArgs.map((arg, index) => ({ ...arg, value: read(named[index]) })),
    block: takesBlock ? yieldingBlock(yielded, span) : null,
    blockArg: null,
    hasParentheses: positional.length + named.length > 0,
  };
  return { def, forwarded };
}

function yieldingBlock(params: readonly Arg[], span: Span): Call["block"] {
  const body: Node = { kind: "Yield", span, args: params.map(read), scope: null };
  return { kind: "Block", span, params: params.map(({ name }) => ({ name, span, splat: false, unpack: null })), body };
}

function read({ name, span }: Arg): Node {
  return { kind: "Var", span, name };
}
