import { fail } from "../../diagnostics/diagnostic.js";
import { isUserCode } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { descendsFrom } from "../../types/hierarchy.js";
import { typeName } from "../../types/names.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { Typer } from "../state/typer.js";
import type { CallSite, Match } from "./site.js";

export function checkVisibility(typer: Typer, site: CallSite, { candidate, selfType }: Match): void {
  if (!candidate || !selfType) return;
  const { method, constructs } = candidate;
  if (constructs && site.node && selfType.kind === "metaclass") checkConcrete(site, selfType);
  if (site.isOnSelf || method.visibility === "public") return;
  // `initialize` is protected by default, and its `new` is not.
  if (constructs && method.visibility === "protected" && method.writtenVisibility !== "protected") return;
  if (method.visibility === "protected" && isRelated(typer, [method.owner, definitionOf(selfType)])) return;
  const owner =
    method.visibility === "protected" && !constructs
      ? method.side === "class"
        ? typer.types.metaclass(method.owner.type)
        : method.owner.type
      : selfType;
  fail(
    "visibility",
    `${method.visibility} method '${site.name}' called for ${typeName(typer.types.devirtualize(owner))}`,
    site.nameSpan,
  );
}

/** Only where the receiver names the abstract class itself; through a virtual class value it is a run-time error. */
function checkConcrete(site: CallSite, selfType: Type): void {
  const definition = definitionOf(selfType);
  if (definition?.abstract && site.receiver?.type === selfType && isUserCode(site.span)) {
    fail(
      "abstract-instantiation",
      `can't instantiate abstract ${definition.kind} ${definition.fullName}`,
      site.nameSpan,
    );
  }
}

function definitionOf(type: Type): Definition | null {
  return nominalOf(type.kind === "metaclass" ? type.instance : type)?.definition ?? null;
}

/** A protected method may be called from the same hierarchy or the same namespace. */
function isRelated({ context }: Typer, owners: readonly (Definition | null)[]): boolean {
  const callers = [context.selfType && definitionOf(context.selfType), context.scope.owner.definition];
  return callers.some(
    (caller) =>
      caller?.namespace &&
      owners.some(
        (owner) =>
          owner &&
          (descendsFrom(caller, owner) || descendsFrom(owner, caller) || outermost(caller) === outermost(owner)),
      ),
  );
}

function outermost(definition: Definition): Definition {
  return definition.namespace?.namespace ? outermost(definition.namespace) : definition;
}
