// The parts of definitions.
import { lazy } from "../../lazy.js";
import type { Arg, Def, Macro, Node, Path, TypeParam } from "../../syntax/ast.js";
import { textOfName } from "../inspection.js";
import { typeValue } from "../paths.js";
import {
  type Declared,
  MacroId,
  type MetaVar,
  namedTuple,
  NOP,
  NOWHERE,
  pastableArray,
  symbol,
  tuple,
} from "../values.js";
import { annotationMethods } from "./annotations.js";
import type { Invocation, MethodTable } from "./invocation.js";
import { named, splatIndexOf, type TablesByKind } from "./nodes.js";

interface TypeDefinition {
  readonly name: Path;
  readonly typeParams?: readonly TypeParam[];
}

const callable: MethodTable<(Def | Macro) & Declared> = {
  ...named,
  args: ({ params }) => params,
  splat_index: ({ splatIndex }) => splatIndex,
  double_splat: ({ doubleSplat }) => doubleSplat ?? NOP,
  block_arg: ({ blockParam }) => (blockParam?.name || blockParam?.restriction ? blockParam : NOP),
  body: ({ body }) => body,
  visibility: ({ visibility }) => symbol(visibility ?? "public"),
};

const generic: MethodTable<Required<TypeDefinition> & { readonly body: Node }> = {
  "name generic_args:": nameOf,
  body: ({ body }) => body,
  type_vars: ({ typeParams }) => pastableArray(typeParams.map(({ name }) => new MacroId(name))),
  splat_index: ({ typeParams }) => splatIndexOf(typeParams),
};

export const declarationMethods = lazy((): TablesByKind => ({
  Arg: {
    ...annotationMethods((self: Arg) => self),
    name: ({ externalName }) => new MacroId(externalName),
    internal_name: ({ name }) => new MacroId(name),
    default_value: ({ defaultValue }) => defaultValue ?? NOP,
    restriction: ({ restriction }) => restriction ?? NOP,
  },
  Def: {
    ...callable,
    ...annotationMethods((self: Def & Declared) => self),
    receiver: ({ receiver }) => receiver ?? NOP,
    return_type: ({ returnType }) => returnType ?? NOP,
    free_vars: ({ freeVars }) => pastableArray(freeVars.map(({ name }) => new MacroId(name))),
    "accepts_block?": ({ blockParam, yieldArity }) => blockParam !== null || yieldArity !== null,
    "abstract?": ({ abstract }) => abstract,
  },
  Macro: callable,
  ClassDef: {
    ...generic,
    kind: ({ struct }) => new MacroId(struct ? "struct" : "class"),
    superclass: ({ superclass }) => superclass ?? NOP,
    "abstract?": ({ abstract }) => abstract,
    "struct?": ({ struct }) => struct,
  },
  ModuleDef: { ...generic, kind: () => new MacroId("module") },
  EnumDef: {
    "name generic_args:": nameOf,
    kind: () => new MacroId("enum"),
    base_type: ({ baseType }) => baseType ?? NOP,
    body: ({ members, span }) =>
      members.length > 1 ? { kind: "Expressions", span, body: members, keyword: null } : (members[0] ?? NOP),
  },
  AnnotationDef: { "name generic_args:": nameOf, kind: () => new MacroId("annotation"), body: () => NOP },
  Annotation: {
    name: ({ path }) => path,
    args: ({ args }) => tuple([...args]),
    named_args: ({ namedArgs }) => namedTuple(namedArgs),
    "[]/1": ({ args, namedArgs }, call) => {
      if (call.args[0].kind === "NumberLiteral") return args.at(call.integer(0)) ?? null;
      const wanted = textOfName(call.args[0]) ?? call.refuseArgument(0, "a number, symbol or string");
      return namedArgs.find(({ name }) => name === wanted)?.value ?? null;
    },
  },
  Alias: { name: ({ name }) => name, type: ({ type }) => type },
  Include: { name: ({ module }) => module },
  Extend: { name: ({ module }) => module },
  VisibilityModifier: { visibility: ({ visibility }) => symbol(visibility), exp: ({ value }) => value },
  Require: { path: ({ path }) => path },
}));

export const variableMethods = lazy((): MethodTable<MetaVar> => ({
  ...annotationMethods(({ variable, home }: MetaVar) => ({ annotations: variable.annotations, home })),
  name: ({ text }) => new MacroId(text),
  type: ({ variable }, { context }) => typeValue(variable.type, context),
  default_value: ({ variable }) => variable.initializer?.value ?? null,
  "has_default_value?": ({ variable }) => variable.initializer !== null,
}));

function nameOf({ name, typeParams = [] }: TypeDefinition, call: Invocation): Node {
  if (!call.option(true) || typeParams.length === 0) return name;
  const args = typeParams.map((param): Node => {
    const id = new MacroId(param.name);
    return param.splat ? { kind: "Splat", span: NOWHERE, value: id } : id;
  });
  return { kind: "Generic", span: name.span, name, args, namedArgs: [] };
}
