// The top-level pass: takes the declarations out of a body, in order, and leaves the code that is to run.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Node, Visibility, VisibilityModifier } from "../../syntax/ast.js";
import { expandStatement } from "../expansion/statement-macros.js";
import { noteAnnotation } from "./annotations.js";
import type { Body } from "./body.js";
import { declareAlias, declareConstant } from "./constants.js";
import { declareEnum, declareEnumMember } from "./enums.js";
import { declareMacro } from "./macros.js";
import { declareMethod } from "./methods.js";
import { declareMixin } from "./mixins.js";
import { declareRequire } from "./requires.js";
import { declareAnnotationType, declareClass, declareModule } from "./type-definitions.js";
import { declareVariable, declareVariables } from "./variables.js";

export function declareStatement(body: Body, node: Node, visibility: Visibility): void {
  switch (node.kind) {
    case "Nop": return;
    case "Annotation": return noteAnnotation(body, node);
    case "VisibilityModifier": return declareWithVisibility(body, node);
    case "Expressions":
      if (node.keyword && node.body.every((part) => part.kind === "Nop")) break;
      return node.body.forEach((part) => body.state.attempt(() => body.declare(part, visibility)));
    case "Call": case "MacroExpression": case "MacroIf": case "MacroFor": case "MacroVerbatim": {
      const expansion = expandStatement(body.state, node, body.owner, body.locals, body.enumProgress ? "enum" : "file");
      if (expansion) return body.declare(expansion, visibility);
      if (node.kind === "Call") body.state.batch.plainCalls.push({ call: node, owner: body.owner });
    }
  }
  if (!declareMember(body, node, visibility)) keepAsCode(body, node);
  body.takeAnnotations();
}

/** False when `node` declares nothing. */
function declareMember(body: Body, node: Node, visibility: Visibility): boolean {
  switch (node.kind) {
    case "ClassDef": declareClass(body, node, visibility); return true;
    case "ModuleDef": declareModule(body, node, visibility); return true;
    case "EnumDef": declareEnum(body, node, visibility); return true;
    case "Arg": declareEnumMember(body, node); return true;
    case "AnnotationDef": declareAnnotationType(body, node, visibility); return true;
    case "Alias": declareAlias(body, node, visibility); return true;
    case "Def": declareMethod(body, node, visibility); return true;
    case "Macro": declareMacro(body, node, visibility); return true;
    case "Include": case "Extend": declareMixin(body, node); return true;
    case "Require": declareRequire(body, node); return true;
    case "Assign": case "TypeDeclaration": case "UninitializedVar":
      return declareConstant(body, node, visibility) || declareVariable(body, node);
    case "MultiAssign": return declareVariables(body, node);
    case "LowLevel":
      if (node.construct !== "lib" && node.construct !== "fun") return false;
      return fail("not-supported", `Loupe does not support C bindings (\`${node.construct}\`)`, node.span);
    default: return body.state.rules.declarers.some((declare) => declare(body, node, visibility));
  }
}

function keepAsCode(body: Body, node: Node): void {
  body.statements.push({ kind: "code", node });
  if (body.owner !== body.state.types.main) body.state.batch.code.push({ owner: body.owner, node, method: null });
}

const ONLY_PRIVATE = new Map<Node["kind"], string>([
  ["ClassDef", "types"], ["ModuleDef", "types"], ["EnumDef", "types"], ["AnnotationDef", "types"], ["Alias", "types"],
  ["Macro", "macros"], ["Assign", "constants"], ["TypeDeclaration", "constants"],
]);

function declareWithVisibility(body: Body, { value, visibility, span }: VisibilityModifier): void {
  const isVariable = (value.kind === "Assign" || value.kind === "TypeDeclaration") && value.target.kind !== "Path";
  const sort = isVariable ? undefined : ONLY_PRIVATE.get(value.kind);
  if (sort && visibility !== "private") fail("invalid-declaration", `can only use 'private' for ${sort}`, span);
  const takesAny = ["Def", "Call", "LowLevel"].includes(value.kind) || value.kind.startsWith("Macro");
  if (!sort && !takesAny) fail("invalid-declaration", "can't apply visibility modifier", span);
  body.declare(value, visibility);
}
