import type { Declared } from "../declare/program.js";
import type { Node } from "../syntax/ast.js";

export function statementsOf(root: Node): readonly Node[] {
  return root.kind === "Expressions" && root.keyword === null ? root.body : [root];
}

/** What an entry defines, if it ends with a declaration; null if it ends with an expression, which has a value to show. */
export function declaredNames(root: Node, { statements, changes }: Declared): string[] | null {
  const written = statementsOf(root);
  const last = written.at(-1);
  if (last && namesOf(last)) return [...new Set(written.flatMap((node) => namesOf(node) ?? []))];
  // A macro call, such as `record`, that left only declarations behind.
  const isDeclaring = changes.constantNames.size + changes.methodNames.size > 0 && statements.at(-1)?.kind !== "code";
  return isDeclaring ? [...(changes.constantNames.size > 0 ? changes.constantNames : changes.methodNames)] : null;
}

function namesOf(node: Node): string[] | null {
  switch (node.kind) {
    case "Def":
    case "Macro":
      return [node.name];
    case "ClassDef":
    case "ModuleDef":
    case "EnumDef":
    case "AnnotationDef":
    case "InterfaceDef":
    case "Alias":
      return [node.name.names.join("::")];
    case "Assign":
      return node.target.kind === "Path" ? [node.target.names.join("::")] : null;
    case "VisibilityModifier":
      return namesOf(node.value);
    case "Nop":
    case "Require":
    case "Include":
    case "Extend":
    case "Implements":
      return [];
    default:
      return null;
  }
}
