import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { writtenSpan } from "../../syntax/source.js";
import { depthOf, isInstanceOf, membersOf, type Type } from "../../types/type.js";
import { checkNesting, MAX_TYPE_DEPTH } from "../expressions/type-values.js";
import type { BlockContract, Typer } from "../state/typer.js";
import { type Identity, Unit } from "../state/unit.js";
import type { World } from "../state/world.js";
import { typeConstructor } from "./construction.js";
import { layOut } from "./layout.js";
import { typeIntrinsic, typeMethod } from "./method-body.js";
import { parameterAt } from "./overloads.js";
import { type CallSite, type Match, type MethodMatch, scopeOf } from "./site.js";

/** The name under which a captured block is passed. */
export const BLOCK_ARGUMENT = "&";
const MAX_RECURSIVE_ARGUMENTS = 100;

/** The instance for one match, typed as far as it can be now. Calls with the same types share it. */
export function instantiate(typer: Typer, site: CallSite, match: Match, block: BlockContract | null): Unit {
  const { world } = typer;
  const unit = unitFor(typer, site, match, block);
  if (unit.yields && unit.isActive) world.mayHaveRecursiveBlocks = true;
  world.solver.use(unit, typer.unit);
  return unit;
}

/** The same instance, but not typed yet if it is new. */
export function unitFor(typer: Typer, site: CallSite, match: Match, block: BlockContract | null): Unit {
  const { solver } = typer.world;
  const key = keyOf(site, match, block);
  return solver.find(key) ?? solver.add(key, newUnit(typer, site, match, block));
}

function keyOf(site: CallSite, match: Match, block: BlockContract | null): string {
  const { candidate, selfType, paramTypes } = match;
  let key = candidate
    ? `${candidate.constructs ? "new" : ""}${candidate.method.id}@${candidate.owner.id}`
    : match.intrinsic.key;
  key += ` ${selfType?.id}`;
  for (const { id } of paramTypes) key += ` ${id}`;
  if (site.argNames.length > 0) key += JSON.stringify(site.argNames);
  if (block?.result) key += `&${block.result.id}${block.spreads ? "*" : ""}`;
  if (!dependsOnPlace(match)) return key;
  const { source, start } = writtenSpan(site.span);
  return `${key} ${source.name}:${start}`;
}

/** A default such as `line = __LINE__` takes its value from the place of the call, so each place gets an instance. */
export function dependsOnPlace({ candidate }: Match): boolean {
  return candidate?.method.def.params.some(({ defaultValue }) => defaultValue?.kind === "MagicConstant") === true;
}

function newUnit(typer: Typer, site: CallSite, match: Match, block: BlockContract | null): Unit {
  checkGrowth(typer, site, match);
  const { world, types } = typer;
  const { candidate, selfType, paramTypes } = match;
  const method = candidate?.method ?? null;
  const identity: Identity = {
    kind: "method",
    name: candidate && !candidate.constructs ? candidate.method.def.name : site.name,
    span: method?.def.nameSpan ?? site.span,
    method,
    selfType,
    argTypes: paramTypes,
    argNames: site.argNames,
    yields: Boolean(block?.result),
    primitive: candidate?.constructs ? null : method?.primitive,
  };
  const origin = { caller: typer.unit, span: site.nameSpan, call: site.span, args: site.args };
  return new Unit(identity, types.untyped, origin, builderFor(world, match, block));
}

/** Apart from `newUnit`, so that the closure does not keep the caller's whole Typer alive. */
function builderFor(world: World, match: Match, block: BlockContract | null): Unit["build"] {
  if (!match.candidate) return (unit) => typeIntrinsic(world, unit, match);
  const type = match.candidate.constructs ? typeConstructor : typeMethod;
  return (unit) => type(world, unit, match, block);
}

function checkGrowth(typer: Typer, site: CallSite, { candidate, paramTypes }: Match): void {
  const isRecursiveSplat = candidate?.method === typer.unit.method && candidate?.method.def.splatIndex !== null;
  if (
    isRecursiveSplat &&
    (paramTypes.length > MAX_RECURSIVE_ARGUMENTS || paramTypes.some((type) => depthOf(type) > MAX_TYPE_DEPTH))
  ) {
    fail(
      "limit-exceeded",
      "recursive splat expansion: each call passes a larger tuple than the one before",
      site.nameSpan,
      { trace: [] },
    );
  }
  for (const type of paramTypes) checkNesting(typer, type, site.span);
}

/** A primitive works on exact types, so it gets an instance for each member of a union, unless it stores a whole `T`. */
export function splitForPrimitive(typer: Typer, site: CallSite, match: Match): Match[] {
  if (!match.candidate?.method.primitive || match.candidate.constructs || site.args.length === 0) return [match];
  const layout = layOut(match.candidate.method.def, site.args.length, site.argNames) as number[];
  return layout.reduce<MethodMatch[]>(
    (matches, index, at) => {
      const { restriction } = parameterAt(match.candidate, index);
      const whole = restriction && wholeParameterType(typer, match, restriction, at - layout.indexOf(index));
      if (whole && !match.autocasts?.has(at))
        return matches.map((one) => ({ ...one, paramTypes: one.paramTypes.with(at, whole) }));
      if (!restriction || match.argTypes[at].kind !== "union") return matches;
      return matches.flatMap((one) =>
        membersOf(one.argTypes[at]).map((member) => ({
          ...one,
          argTypes: one.argTypes.with(at, member),
          paramTypes: one.paramTypes.with(at, member),
        })),
      );
    },
    [match],
  );
}

function wholeParameterType(
  { types, program }: Typer,
  match: MethodMatch,
  restriction: ast.Node,
  offset: number,
): Type | null {
  const path = restriction.kind === "Splat" ? restriction.value : restriction;
  if (path.kind !== "Path" || path.names.length !== 1) return null;
  const { owner, method } = match.candidate;
  if (![...owner.definition.typeParams, ...method.def.freeVars].some(({ name }) => name === path.names[0])) return null;
  const type = program.resolveType(path, scopeOf(match), { merges: true });
  return restriction.kind === "Splat" && isInstanceOf(type, types.builtins.tuple) ? type.args[offset] : type;
}
