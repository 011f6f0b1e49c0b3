import type { Scope } from "../../declare/members.js";
import { fail } from "../../diagnostics/diagnostic.js";
import { flatMap } from "../../lists.js";
import type * as ast from "../../syntax/ast.js";
import { someChild } from "../../syntax/children.js";
import { isUserCode } from "../../syntax/source.js";
import { ancestorsOf, descendsFrom } from "../../types/hierarchy.js";
import { casesOf, isOpen, narrowTo, withProcsAs } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, isInstanceOf, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import { type Candidate, watchBelow } from "../lookup.js";
import type { Typer } from "../state/typer.js";
import { checkShape, hasNarrowerArguments } from "./generic-shape.js";
import { impliedType, restrictionFor } from "./implied-restrictions.js";
import { needsValue } from "./layout.js";
import { scopeOf } from "./site.js";

/** Matches types against the restrictions of one method, binding its free variables on the way. */
export class Restrictor {
  readonly freeVars: Map<string, Type>;
  readonly scope: Scope;

  constructor(
    private readonly typer: Typer,
    private readonly candidate: Candidate,
    selfType: Type | null,
    bound?: ReadonlyMap<string, Type>,
  ) {
    this.freeVars = bound?.size ? new Map(bound) : new Map();
    this.scope = scopeOf({ candidate, selfType, freeVars: this.freeVars });
  }

  /** The written restriction, or a name that stands for the implied one. */
  restrictionOf(param: ast.Arg): ast.Node | null {
    if (param.restriction) return needsValue(param) ? param.restriction : null;
    const implied = impliedType(this.typer, this.candidate, param);
    if (!implied || !this.typer.world.hooks.impliesRestriction(implied)) return null;
    return restrictionFor(implied, param.span, this.freeVars);
  }

  /** The part of `type` that `restriction` takes; null if none. */
  restrict(type: Type, restriction: ast.Node): Type | null {
    switch (restriction.kind) {
      case "Underscore":
        return type;
      case "Union":
        return this.restrictToAny(type, restriction.types);
      case "Generic":
        return this.restrictToGeneric(type, restriction);
      case "Metaclass":
        return this.each(type, (member) => this.restrictClass(member, restriction.instance));
      case "ProcNotation":
        return this.each(type, (member) => this.restrictToProc(member, restriction.inputs, restriction.output));
      case "TypeOf":
        return fail("invalid-restriction", "can't use typeof in type restrictions", restriction.span);
      case "BoundedType":
        return this.restrict(type, restriction.bound) === type ? this.bindOrKeep(restriction.name, type) : null;
      default:
        return this.restrictToNamed(type, restriction);
    }
  }

  /** Whether `restriction` names a free variable that is not bound yet, or has a `_`. */
  isOpenEnded(restriction: ast.Node): boolean {
    if (restriction.kind === "Underscore" || this.unboundName(restriction) !== null) return true;
    return someChild(restriction, (child) => this.isOpenEnded(child));
  }

  resolve(restriction: ast.Node, merges: boolean): Type {
    return this.typer.program.resolveType(restriction, this.scope, { merges });
  }

  /** Matches a list of types against restrictions of which one may be a splat. */
  matchesAll(actual: readonly Type[], restrictions: readonly ast.Node[], isCovariant = true): boolean {
    const splats = restrictions.filter((one) => one.kind === "Splat");
    if (splats.length > 1)
      fail("invalid-restriction", "can't specify more than one splat in restriction", splats[1].span);
    const splatAt = restrictions.findIndex((one) => one.kind === "Splat");
    const surplus = actual.length - restrictions.length;
    if (splatAt < 0 ? surplus !== 0 : surplus < -1) return false;
    return restrictions.every((one, at) =>
      one.kind === "Splat"
        ? this.takesWhole(this.typer.types.tuple(actual.slice(at, at + surplus + 1)), one.value, true)
        : this.takesWhole(actual[splatAt >= 0 && at > splatAt ? at + surplus : at], one, isCovariant),
    );
  }

  takesWhole(actual: Type, restriction: ast.Node, isCovariant: boolean): boolean {
    const { types } = this.typer;
    if (actual.kind === "number") return this.takesNumber(actual, restriction);
    if (restriction.kind === "NumberLiteral") return false;
    if (!isCovariant && restriction.kind !== "BoundedType" && !this.isOpenEnded(restriction)) {
      return types.devirtualize(actual) === types.devirtualize(this.resolve(restriction, true));
    }
    const taken = this.restrict(actual, restriction);
    return taken !== null && isSubtype(types, actual, taken);
  }

  private takesNumber(actual: Type & { kind: "number" }, restriction: ast.Node): boolean {
    const name = this.unboundName(restriction);
    if (name !== null) return this.bindOrKeep(name, actual) !== null;
    if (restriction.kind === "Underscore") return true;
    const named = restriction.kind === "Path" ? this.typer.program.resolvePath(restriction, this.scope) : null;
    const value = named?.kind === "constant" ? named.value : restriction;
    return value.kind === "NumberLiteral"
      ? value.value === String(actual.value)
      : named?.kind === "number" && named.value === actual.value;
  }

  /** In a class method of a generic that is named without arguments, its type parameters are free as well. */
  private unboundName(node: ast.Node): string | null {
    if (node.kind !== "Path" || node.global || node.names.length !== 1 || this.freeVars.has(node.names[0])) return null;
    const [name] = node.names;
    const { method, owner } = this.candidate;
    const isFree =
      method.def.freeVars.some((one) => one.name === name) ||
      (owner.bare && owner.definition.typeParams.some((one) => one.name === name));
    return isFree ? name : null;
  }

  private bindOrKeep(name: string, type: Type): Type | null {
    const bound = this.candidate.method.def.freeVars.find((one) => one.name === name)?.bound;
    if (bound && this.restrict(type, bound) !== type) return null;
    if (!this.freeVars.has(name)) this.freeVars.set(name, type);
    return type;
  }

  private restrictToNamed(type: Type, restriction: ast.Node): Type | null {
    const name = this.unboundName(restriction);
    if (name !== null) return this.bindOrKeep(name, type);
    if (hasNoValue(type)) return type;
    const wanted = this.resolve(restriction, false);
    const taken = narrowTo(this.typer.types, type, wanted);
    if (taken !== type) watchBelow(this.typer, type);
    if (!hasNoValue(taken)) return withProcsAs(this.typer.types, taken, wanted);
    const { method } = this.candidate;
    // The prelude stores what it takes for a T, so only a user's method sees an alias or a T covariantly.
    const isCovariant = isUserCode(method.def.span) && this.typer.world.hooks.hasCovariantRestrictions(method);
    return isCovariant
      ? this.each(type, (member) => (hasNarrowerArguments(this.typer.types, member, wanted) ? member : null))
      : null;
  }

  /** A union's class is one value, so it is taken whole or not at all. */
  private restrictClass(member: Type, restriction: ast.Node): Type | null {
    const { types } = this.typer;
    if (member.kind !== "metaclass") return null;
    const taken = this.restrict(member.instance, restriction);
    if (taken === member.instance) return member;
    return taken && member.instance.kind === "virtual"
      ? types.union(membersOf(taken).map((one) => types.metaclass(one)))
      : null;
  }

  /** In `T | Nil`, the free variable takes what the other alternatives leave. */
  private restrictToAny(type: Type, alternatives: readonly ast.Node[]): Type | null {
    const { types } = this.typer;
    if (hasNoValue(type)) return type;
    const free = alternatives.filter((one) => this.unboundName(one) !== null);
    if (free.length > 1)
      fail("invalid-restriction", "can't specify more than one free var in union restriction", free[1].span);
    const fixed = alternatives.filter((one) => !free.includes(one));
    const left: Type[] = [];
    const taken = flatMap(membersOf(type), (member) => {
      const parts: Type[] = [];
      for (const one of fixed)
        if (!parts.includes(member)) parts.push(this.attempt(() => this.restrict(member, one)) ?? types.untyped);
      if (!parts.includes(member)) left.push(member);
      return parts.includes(member) ? [member] : parts;
    });
    if (free.length > 0 && this.unboundName(free[0]) !== null) {
      return this.restrict(left.length > 0 ? types.union(left) : type, free[0]) && type;
    }
    const result = types.union([
      ...taken,
      ...left.map((one) => (free.length > 0 && this.restrict(one, free[0])) || types.untyped),
    ]);
    return hasNoValue(result) ? null : result;
  }

  private restrictToGeneric(type: Type, restriction: ast.Generic): Type | null {
    const { types, program, world } = this.typer;
    const generic = program.resolvePath(restriction.name, this.scope);
    if (generic.kind !== "nominal" || !generic.definition.type.bare) return this.restrictToNamed(type, restriction);
    const { definition } = generic;
    const { args, namedArgs } = restriction;
    if (definition === types.builtins.union)
      return args.some((one) => one.kind === "Splat")
        ? this.restrictToSpread(type, restriction)
        : this.restrictToAny(type, args);
    if (hasNoValue(type)) return type;
    if (definition === types.builtins.proc && args.at(-1)?.kind !== "Splat") {
      return this.each(type, (member) => this.restrictToProc(member, args.slice(0, -1), args[args.length - 1]));
    }
    checkShape(types, generic, restriction);
    const isCovariant = types.isStructural(definition) || world.hooks.hasCovariantRestrictions(this.candidate.method);
    const restrictMember = (member: Type): Type | null => {
      const ancestor = ancestorsOf(types, member).find(
        (one): one is NominalType => one.kind === "nominal" && one.definition === definition,
      );
      if (ancestor && !ancestor.bare) {
        if (ancestor.keys) return this.matchesNamed(ancestor, namedArgs) ? member : null;
        if (this.attempt(() => (this.matchesAll(types.argumentsOf(ancestor), args, isCovariant) ? member : null)))
          return member;
        return types.rules.conformances.length === 0 || this.isOpenEnded(restriction)
          ? null
          : this.restrictToNamed(member, restriction);
      }
      const nominal = nominalOf(member);
      if (!nominal || !isOpen(member) || !(definition.isModule || descendsFrom(definition, nominal.definition)))
        return null;
      watchBelow(this.typer, member);
      return this.each(types.union(casesOf(types, member)), restrictMember);
    };
    return this.each(type, restrictMember);
  }

  /** `Union(*T)` binds T to the members of a union. */
  private restrictToSpread(type: Type, restriction: ast.Generic): Type | null {
    if (!this.isOpenEnded(restriction)) return this.restrictToNamed(type, restriction);
    return type.kind === "union" && this.matchesAll(type.members, restriction.args) ? type : null;
  }

  private matchesNamed({ keys, args }: NominalType, wanted: readonly ast.NamedArgument[]): boolean {
    return (
      keys?.length === wanted.length &&
      wanted.every(({ name, value }) => keys.includes(name) && this.takesWhole(args[keys.indexOf(name)], value, true))
    );
  }

  private restrictToProc(member: Type, inputs: readonly ast.Node[], output: ast.Node | null): Type | null {
    const { types } = this.typer;
    if (!isInstanceOf(member, types.builtins.proc) || !this.matchesAll(member.args.slice(0, -1), inputs)) return null;
    const { nil } = types.builtins;
    if (!output || (!this.isOpenEnded(output) && this.resolve(output, false) === nil))
      return types.proc(member.args.slice(0, -1), nil);
    return this.takesWhole(member.args[member.args.length - 1], output, true) ? member : null;
  }

  private each(type: Type, restrictMember: (member: Type) => Type | null): Type | null {
    const { types } = this.typer;
    const taken = types.union(
      membersOf(type)
        .map((member) => (hasNoValue(member) ? null : this.attempt(() => restrictMember(member))))
        .filter((part) => part !== null),
    );
    return hasNoValue(taken) ? null : taken;
  }

  /** A failed alternative leaves no free variable bound. */
  private attempt(match: () => Type | null): Type | null {
    const known = this.freeVars.size;
    const taken = match();
    if (!taken && this.freeVars.size > known)
      for (const name of [...this.freeVars.keys()].slice(known)) this.freeVars.delete(name);
    return taken;
  }
}
