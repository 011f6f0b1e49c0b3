// The parts of expressions and type expressions.
import { lazy } from "../../lazy.js";
import type { Node } from "../../syntax/ast.js";
import type { NodeOf } from "../../syntax/printer/layout.js";
import { resolve, resolveOrNil } from "../paths.js";
import { array, globalPath, MacroId, namedTuple, NOP, symbol } from "../values.js";
import type { MethodTable } from "./invocation.js";

export type TablesByKind = { readonly [Kind in Node["kind"]]?: MethodTable<NodeOf<Kind>> };

export const named: MethodTable<{ readonly name: string }> = { name: ({ name }) => new MacroId(name) };

const wrapper: MethodTable<{ readonly value: Node | null }> = { exp: ({ value }) => value ?? NOP };

const resolvable: MethodTable<Node> = {
  resolve: (self, { context }) => resolve(self, context),
  "resolve?": (self, { context }) => resolveOrNil(self, context),
};

const conditional: MethodTable<NodeOf<"If" | "Unless" | "MacroIf">> = {
  cond: ({ condition }) => condition,
  then: (self) => self.then,
  else: (self) => self.else,
};

const loop: MethodTable<NodeOf<"While" | "Until">> = { cond: ({ condition }) => condition, body: ({ body }) => body };
const logical: MethodTable<NodeOf<"And" | "Or">> = { left: ({ left }) => left, right: ({ right }) => right };
const cast: MethodTable<NodeOf<"Cast" | "NilableCast">> = { obj: ({ value }) => value, to: ({ type }) => type };
const branches: MethodTable<NodeOf<"Case" | "Select">> = {
  whens: ({ whens }) => whens,
  else: (self) => self.else ?? NOP,
};

const declaration: MethodTable<NodeOf<"TypeDeclaration" | "UninitializedVar">> = {
  var: ({ target }) => (target.kind === "Var" ? new MacroId(target.name) : target),
  type: ({ type }) => type,
};

export const nodeMethods = lazy((): TablesByKind => ({
  CharLiteral: { ord: ({ codePoint }) => codePoint },
  StringInterpolation: { expressions: ({ parts }) => parts },
  RegexLiteral: {
    source: ({ pattern }) => pattern,
    options: ({ options }) =>
      array(["i", "m", "x"].filter((option) => options.includes(option)).map(symbol), globalPath("Symbol")),
  },
  ProcLiteral: {
    args: ({ def }) => def.params,
    body: ({ def }) => def.body,
    return_type: ({ def }) => def.returnType ?? NOP,
  },
  ProcPointer: {
    ...named,
    args: ({ parameterTypes }) => parameterTypes,
    obj: ({ receiver }) => receiver,
    "global?": ({ global }) => global,
  },

  Var: named,
  InstanceVar: named,
  ClassVar: named,
  Global: named,
  ReadInstanceVar: { ...named, obj: ({ receiver }) => receiver },
  Path: {
    ...resolvable,
    names: ({ names }) => names.map((name) => new MacroId(name)),
    global: ({ global }) => global,
    "global?": ({ global }) => global,
    types: (self) => [self],
  },
  Generic: {
    ...resolvable,
    name: ({ name }) => name,
    type_vars: ({ args }) => args,
    named_args: ({ namedArgs }) => (namedArgs.length > 0 ? namedTuple(namedArgs) : null),
    types: (self) => [self],
  },
  Union: { ...resolvable, types: ({ types }) => types },
  ProcNotation: { ...resolvable, inputs: ({ inputs }) => inputs, output: ({ output }) => output },
  Metaclass: { ...resolvable, instance: ({ instance }) => instance },

  Call: {
    ...named,
    receiver: ({ receiver }) => receiver ?? NOP,
    args: ({ args }) => args,
    named_args: ({ namedArgs }) => (namedArgs.length > 0 ? namedArgs : NOP),
    block: ({ block }) => block ?? NOP,
    block_arg: ({ blockArg }) => blockArg ?? NOP,
    "global?": ({ global }) => global,
  },
  NamedArgument: { ...named, value: ({ value }) => value },
  Block: {
    body: ({ body }) => body,
    args: ({ params }) => params.map(({ name }) => new MacroId(name)),
    splat_index: ({ params }) => splatIndexOf(params),
  },
  Splat: wrapper,
  DoubleSplat: wrapper,
  Yield: { expressions: ({ args }) => args, scope: ({ scope }) => scope ?? NOP },
  IsA: { receiver: ({ value }) => value, arg: ({ type }) => type },
  RespondsTo: { receiver: ({ value }) => value, name: ({ name }) => name },
  Cast: cast,
  NilableCast: cast,
  TypeOf: { args: ({ expressions }) => expressions },

  Assign: { target: ({ target }) => target, value: ({ value }) => value },
  MultiAssign: { targets: ({ targets }) => targets, values: ({ values }) => values },
  TypeDeclaration: { ...declaration, value: ({ value }) => value ?? NOP },
  UninitializedVar: declaration,

  Expressions: { expressions: ({ body }) => body },
  If: conditional,
  Unless: conditional,
  While: loop,
  Until: loop,
  And: logical,
  Or: logical,
  Not: wrapper,
  Return: wrapper,
  Break: wrapper,
  Next: wrapper,
  When: {
    conds: ({ conditions }) => conditions,
    body: ({ body }) => body,
    "exhaustive?": ({ exhaustive }) => exhaustive,
  },
  Case: { ...branches, cond: ({ subject }) => subject ?? NOP, "exhaustive?": ({ exhaustive }) => exhaustive },
  Select: branches,
  Rescue: {
    body: ({ body }) => body,
    types: ({ types }) => (types.length > 0 ? types : null),
    name: ({ name }) => (name ? new MacroId(name) : NOP),
  },
  ExceptionHandler: {
    body: ({ body }) => body,
    rescues: ({ rescues }) => (rescues.length > 0 ? rescues : null),
    else: (self) => self.else ?? NOP,
    ensure: ({ ensure }) => ensure ?? NOP,
  },

  MacroExpression: { ...wrapper, "output?": ({ output }) => output },
  MacroLiteral: { value: ({ text }) => new MacroId(text) },
  MacroIf: { ...conditional, "is_unless?": ({ isUnless }) => isUnless },
  MacroFor: { vars: ({ vars }) => vars, exp: ({ iterable }) => iterable, body: ({ body }) => body },
  MacroVar: { ...named, expressions: ({ keys }) => keys },
  MacroVerbatim: { exp: ({ body }) => body },
}));

export function splatIndexOf(params: readonly { readonly splat: boolean }[]): number | null {
  const index = params.findIndex(({ splat }) => splat);
  return index < 0 ? null : index;
}
