// Compares restrictions as they are written, because the types that they name may not be declared yet.
import type { Def, Generic, Node, ProcNotation } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { isUserCode } from "../../syntax/source.js";
import { descendsFrom } from "../../types/hierarchy.js";
import { isSubtype } from "../../types/subtyping.js";
import { membersOf, nominalOf, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { isFreeVar, mentionsFreeVar } from "../lookup/free-variables.js";
import { tryArgument } from "../lookup/type-expressions.js";
import type { Scope } from "../members.js";

export class RestrictionOrder {
  constructor(
    private readonly state: Declarations,
    private readonly scope: Scope,
    private readonly narrowDef: Def,
    private readonly wideDef: Def,
  ) {}

  /** Whether `wide` accepts all that `narrow` does. Any restriction, even `_`, counts as narrower than none. */
  isWithin(narrow: Node | null, wide: Node | null): boolean {
    if (!narrow || !wide) return !wide;
    if (wide.kind === "Underscore") return true;
    if (narrow.kind === "Underscore") return false;
    if (isFreeVar(wide, this.wideDef)) return true;
    if (isFreeVar(narrow, this.narrowDef)) return false;
    if (narrow.kind === "Union") return narrow.types.every((member) => this.isWithin(member, wide));
    if (wide.kind === "Union") {
      return wide.types.some((member) => this.isWithin(narrow, member)) || this.resolvesWithin(narrow, wide) === true;
    }
    if (narrow.kind === "Generic" && wide.kind === "Generic") return this.isGenericWithin(narrow, wide);
    if (narrow.kind === "ProcNotation" && wide.kind === "ProcNotation") return this.isProcWithin(narrow, wide);
    if (narrow.kind === "Metaclass" && wide.kind === "Metaclass") return this.isWithin(narrow.instance, wide.instance);
    if ((narrow.kind === "Splat" || narrow.kind === "DoubleSplat") && narrow.kind === wide.kind) {
      return this.isWithin(narrow.value, wide.value);
    }
    if (narrow.kind === "BoundedType" || wide.kind === "BoundedType") {
      return this.isWithin(boundOf(narrow), boundOf(wide));
    }
    return this.resolvesWithin(narrow, wide) ?? (narrow.kind === wide.kind && print(narrow) === print(wide));
  }

  private isGenericWithin(narrow: Generic, wide: Generic): boolean {
    const named = this.resolve(narrow.name);
    if (named ? named !== this.resolve(wide.name) : print(narrow.name) !== print(wide.name)) return false;
    return (
      this.areWithin(narrow.args, wide.args) &&
      narrow.namedArgs.length === wide.namedArgs.length &&
      narrow.namedArgs.every((arg) =>
        wide.namedArgs.some((other) => other.name === arg.name && this.isWithin(arg.value, other.value)),
      )
    );
  }

  private isProcWithin(narrow: ProcNotation, wide: ProcNotation): boolean {
    return this.areWithin(narrow.inputs, wide.inputs) && this.isWithin(narrow.output, wide.output);
  }

  private areWithin(narrow: readonly Node[], wide: readonly Node[]): boolean {
    return narrow.length === wide.length && narrow.every((node, index) => this.isWithin(node, wide[index]));
  }

  /** Null when `wide` names no type, and only their text can tell. */
  private resolvesWithin(narrow: Node, wide: Node): boolean | null {
    const { types } = this.state;
    const outer = mentionsFreeVar(wide, this.wideDef) ? null : this.resolve(wide);
    // Crystal takes a name that is not declared yet for a free variable. The prelude does not lean on that.
    if (!outer) {
      return wide.kind === "Path" && narrow.kind === "Path" && isUserCode(wide.span) && this.resolve(narrow)
        ? true
        : null;
    }
    const inner = mentionsFreeVar(narrow, this.narrowDef) ? null : this.resolve(narrow);
    if (inner) return isSubtype(types, inner, outer);
    // `Array(T)`, with T free, still lies within `Array`, `Enumerable` and `Object`.
    const shape =
      narrow.kind === "Generic" ? this.resolve(narrow.name) : narrow.kind === "Metaclass" ? types.builtins.class : null;
    const definition = narrow.kind === "ProcNotation" ? types.builtins.proc : shape && nominalOf(shape)?.definition;
    return membersOf(outer).some((member) => {
      const nominal = nominalOf(member);
      return (
        nominal === types.builtins.object ||
        (definition && nominal?.args.length === 0 && descendsFrom(definition, nominal.definition))
      );
    });
  }

  private resolve(node: Node): Type | null {
    const known = this.state.isDeclaring ? this.state.batch.restrictions : null;
    const type = known?.get(node) ?? tryArgument(this.state, node, this.scope);
    if (type) known?.set(node, type);
    return type;
  }
}

function boundOf(node: Node): Node {
  return node.kind === "BoundedType" ? node.bound : node;
}
