import { inspectText } from "../../text/escapes.js";
import type { Arg, Def, Signature, TypeParam } from "../ast.js";
import type { Layout, NodeOf } from "./layout.js";
import { printMacroBody } from "./macro-code.js";
import { quoteKey } from "./quoting.js";

type Declaration = NodeOf<
  | "Arg"
  | "Def"
  | "ProcLiteral"
  | "Macro"
  | "ClassDef"
  | "ModuleDef"
  | "EnumDef"
  | "AnnotationDef"
  | "Annotation"
  | "Alias"
  | "Include"
  | "Extend"
  | "VisibilityModifier"
  | "Require"
  | "InterfaceDef"
  | "Implements"
>;

export function printDeclaration(node: Declaration, layout: Layout): string {
  switch (node.kind) {
    case "Arg": return printParam(node, "", layout);
    case "Def":
      return node.abstract
        ? `abstract def ${printDefHead(node, layout)}`
        : `def ${printDefHead(node, layout)}${layout.body(node.body)}end`;
    case "ProcLiteral": {
      const head = printParams(node.def, false, layout) + layout.after(" : ", node.def.returnType);
      return `->${head} do${layout.body(node.def.body)}end`;
    }
    case "Macro":
      return `macro ${node.name}${printParams(node, false, layout)}\n${printMacroBody(node.body, layout)}end`;
    case "ClassDef": {
      const head = `${node.abstract ? "abstract " : ""}${node.struct ? "struct" : "class"} ${layout.show(node.name)}`;
      const superclass = layout.after(" < ", node.superclass);
      return `${head}${printTypeParams(node.typeParams, layout)}${superclass}${layout.body(node.body)}end`;
    }
    case "ModuleDef":
      return `module ${layout.show(node.name)}${printTypeParams(node.typeParams, layout)}${layout.body(node.body)}end`;
    case "EnumDef":
      return `enum ${layout.show(node.name)}${layout.after(" : ", node.baseType)}${layout.body(...node.members)}end`;
    case "AnnotationDef": return `annotation ${layout.show(node.name)}${layout.newline}end`;
    case "Annotation": {
      const args = layout.list([...node.args, ...node.namedArgs]);
      return `@[${layout.show(node.path)}${args && `(${args})`}]`;
    }
    case "Alias": return `alias ${layout.show(node.name)} = ${layout.show(node.type)}`;
    case "Include": case "Extend": return `${node.kind.toLowerCase()} ${layout.show(node.module)}`;
    case "VisibilityModifier": return `${node.visibility} ${layout.show(node.value)}`;
    case "Require": return `require ${inspectText(node.path)}`;
    case "InterfaceDef": {
      const defs = node.defs.map((def) => `${layout.newline}  def ${printDefHead(def, layout)}`).join("");
      return `interface ${layout.show(node.name)}${defs}${layout.newline}end`;
    }
    case "Implements": return `implements ${layout.show(node.interface)} ${layout.show(node.type)}`;
  }
}

export function printDefHead(def: Def, layout: Layout): string {
  const owner = def.receiver ? `${layout.show(def.receiver)}.` : "";
  const freeVars = def.freeVars.map(({ name, bound }) => name + layout.after(" <= ", bound)).join(", ");
  const params = printParams(def, def.yieldArity !== null, layout);
  return `${owner}${def.name}${params}${layout.after(" : ", def.returnType)}${freeVars && ` forall ${freeVars}`}`;
}

function printParams(
  { params, splatIndex, doubleSplat, blockParam }: Signature,
  yields: boolean,
  layout: Layout,
): string {
  const printed = params.map((param, index) => printParam(param, index === splatIndex ? "*" : "", layout));
  if (doubleSplat) printed.push(printParam(doubleSplat, "**", layout));
  if (blockParam) printed.push(printParam(blockParam, "&", layout));
  else if (yields) printed.push("&");
  return printed.length > 0 ? `(${printed.join(", ")})` : "";
}

function printParam(param: Arg, prefix: string, layout: Layout): string {
  const annotations = param.annotations.map((annotation) => `${layout.show(annotation)} `).join("");
  const hasOwnName = prefix === "" && param.externalName !== param.name;
  const external = hasOwnName ? `${param.externalName === "" ? "_" : quoteKey(param.externalName)} ` : "";
  const value = param.defaultValue;
  const initial = value?.kind === "MagicConstant" ? ` = ${value.name}` : layout.after(" = ", value);
  return annotations + prefix + external + param.name + layout.after(" : ", param.restriction) + initial;
}

function printTypeParams(params: readonly TypeParam[], layout: Layout): string {
  const printed = params.map(({ name, splat, variance, bounds }) => {
    const bound = bounds.map((one) => layout.show(one)).join(" & ");
    return `${variance ? `${variance} ` : ""}${splat ? "*" : ""}${name}${bound && ` : ${bound}`}`;
  });
  return printed.length > 0 ? `(${printed.join(", ")})` : "";
}
