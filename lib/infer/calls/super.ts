import type { Method } from "../../declare/members.js";
import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { nominalOf, type Type } from "../../types/type.js";
import { typeMacroCall } from "../expressions/macros.js";
import { wholeSelf } from "../expressions/variables.js";
import { type Candidate, candidatesIn } from "../lookup.js";
import type { Typer } from "../state/typer.js";
import { variableOf } from "../../syntax/synthetic.js";
import type { TypedNode } from "../typed-tree.js";
import { withSite } from "./call.js";
import { blankInitialize, constructorsOf } from "./construction.js";
import { resolveAmong } from "./dispatch.js";
import type { CallSite } from "./site.js";
import { typeResolved } from "./targets.js";

/** `super` and `previous_def`. */
export function typeSuper(typer: Typer, node: ast.Call): TypedNode {
  const { method, selfType } = typer.context;
  if (!method && !selfType && node.name === "super")
    fail("misplaced-expression", "there's no superclass in this scope", node.span);
  if (!method)
    return (
      typeMacroCall(typer, node) ?? fail("misplaced-expression", `can't use '${node.name}' outside method`, node.span)
    );
  const { name } = method.def;
  const candidates =
    node.name === "super" ? inheritedCandidates(typer, method, node) : previousCandidates(typer, method, node);
  const call =
    node.hasParentheses || node.args.length > 0 || node.namedArgs.length > 0
      ? node
      : forwardingParameters(node, method.def);
  if (name === "initialize" && candidates.length === 0)
    candidates.push({ ...blankInitialize(typer, typer.types.builtins.reference), constructs: false });
  typer.world.solver.watch(name, typer.unit);
  const finish = (site: CallSite): TypedNode => {
    const { matches, failure } = resolveAmong(typer, site, candidates, selfType);
    const named = selfType?.kind === "metaclass" ? selfType : (candidates[0]?.owner ?? selfType);
    return typeResolved(typer, site, {
      matches,
      dispatch: null,
      failure:
        failure && (candidates.length > 0 ? { ...failure, named } : { ...failure, type: typer.types.builtins.object }),
    });
  };
  return withSite(typer, call, (site) =>
    finish({ ...site, name, receiver: selfType && wholeSelf(typer, node.span), node: null }),
  );
}

function inheritedCandidates(typer: Typer, method: Method, node: ast.Call): Candidate[] {
  const { selfType } = typer.context;
  if (!selfType) fail("misplaced-expression", "there's no superclass in this scope", node.span);
  const ancestors = ancestorsOf(typer.types, selfType);
  const isOwner = (ancestor: Type): boolean =>
    (ancestor.kind === "metaclass") === (method.side === "class") &&
    nominalOf(ancestor.kind === "metaclass" ? ancestor.instance : ancestor)?.definition === method.owner;
  const own = ancestors.findIndex(
    (ancestor) => isOwner(ancestor) && (ancestor.kind === "metaclass" || ancestor === typer.context.scope.owner),
  );
  const candidates = candidatesIn(
    typer.program,
    ancestors.slice((own < 0 ? ancestors.findIndex(isOwner) : own) + 1),
    method.def.name,
  );
  // A class that has an `initialize` hides those above it.
  if (method.def.name === "initialize")
    return candidates.filter(({ owner }) => owner === candidates[0].owner || candidates[0].owner.definition.isModule);
  return [...candidates, ...impliedConstructors(typer, method)];
}

function previousCandidates(typer: Typer, method: Method, node: ast.Call): Candidate[] {
  const candidates = method.previous
    ? [{ method: method.previous, owner: typer.context.scope.owner, constructs: false }]
    : impliedConstructors(typer, method);
  return candidates.length > 0
    ? candidates
    : fail("undefined-method", `there is no previous definition of '${method.def.name}'`, node.span);
}

function impliedConstructors(typer: Typer, method: Method): Candidate[] {
  const { selfType } = typer.context;
  return method.def.name === "new" && selfType?.kind === "metaclass"
    ? constructorsOf(typer, selfType).filter(({ constructs }) => constructs)
    : [];
}

/** Without arguments or parentheses, the call passes on the method's own parameters. */
function forwardingParameters(node: ast.Call, { params, splatIndex, doubleSplat }: ast.Def): ast.Call {
  const { span } = node;
  const args: ast.Node[] = params.slice(0, splatIndex ?? params.length).map(({ name }) => variableOf(name, span));
  if (splatIndex !== null && params[splatIndex].name)
    args.push({ kind: "Splat", value: variableOf(params[splatIndex].name, span), span });
  if (doubleSplat) args.push({ kind: "DoubleSplat", value: variableOf(doubleSplat.name, span), span });
  const namedArgs = params
    .slice((splatIndex ?? params.length) + 1)
    .map(({ name, externalName }): ast.NamedArgument => ({
      kind: "NamedArgument",
      name: externalName,
      value: variableOf(name, span),
      span,
    }));
  return { ...node, args, namedArgs };
}
