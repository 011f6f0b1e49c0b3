import { readLocal, wholeSelf } from "../expressions/variables.js";
import { unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { type Resolution, resolveAtTopLevel, resolveOn } from "./dispatch.js";
import type { CallSite } from "./site.js";

interface Attempt {
  readonly site: CallSite;
  readonly resolution: Resolution;
}

/** Without a receiver, a call looks in the scope of `with ... yield`, then in `self`, then at the top level. */
export function resolveImplicit(typer: Typer, site: CallSite): Attempt {
  const isGlobal = !site.node || site.node.global;
  const inScope = isGlobal ? null : tryScope(typer, site);
  if (inScope && !inScope.resolution.failure) return inScope;
  const selfType = isGlobal ? null : typer.context.selfType;
  const onSelf = selfType && resolveOn(typer, site, selfType);
  if (onSelf && !onSelf.failure) return withSelf(typer, site, onSelf);
  const atTop = { site, resolution: resolveAtTopLevel(typer, site) };
  if (!atTop.resolution.failure) return atTop;
  const attempts = [inScope, onSelf && withSelf(typer, site, onSelf), atTop].filter((attempt) => attempt !== null);
  return attempts.find(({ resolution }) => resolution.failure?.candidates.length) ?? attempts[0];
}

function tryScope(typer: Typer, site: CallSite): Attempt | null {
  const local = typer.withScope === null ? null : typer.findLocal(typer.withScope, site.span);
  if (!local) return null;
  const receiver = readLocal(typer, local, site.span);
  return { site: { ...site, receiver }, resolution: resolveOn(typer, site, receiver.type) };
}

/** A proc captures `self` only if the call really goes there. */
function withSelf(typer: Typer, site: CallSite, resolution: Resolution): Attempt {
  const isNeeded = resolution.matches.length > 0 || resolution.failure !== null;
  const receiver = isNeeded ? wholeSelf(typer, site.span) : unreachable(typer.types.untyped, site.span);
  return { site: { ...site, receiver }, resolution };
}
