import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { hasNoValue, isExact, membersOf, type NominalType, type Type } from "../../types/type.js";
import type { Box, Integer, ProcValue, Tagged, TupleValue, Value } from "../values.js";
import { isBoxed, resolved, tagOf, tagOfTagged } from "./tags.js";

export type Converter = (value: Value) => Value;

const toNil: Converter = () => null;
export const unboxed: Converter = (value) => (value as Box).raw;

/** Changes values from the representation of one static type to that of another, wider or narrower. */
export class Conversions {
  private readonly known = new Map<Type, Map<Type, Converter | null>>();

  constructor(private readonly types: TypeTable) {}

  /** Null when the value stays as it is. */
  between(from: Type, to: Type): Converter | null {
    if (from === to) return null;
    let byTarget = this.known.get(from);
    if (!byTarget) this.known.set(from, byTarget = new Map());
    let converter = byTarget.get(to);
    if (converter === undefined) byTarget.set(to, converter = this.derive(resolved(from), resolved(to)));
    return converter;
  }

  convert(value: Value, from: Type, to: Type): Value {
    const converter = this.between(from, to);
    return converter ? converter(value) : value;
  }

  private derive(from: Type, to: Type): Converter | null {
    const { types } = this;
    if (from === to || hasNoValue(from) || hasNoValue(to)) return null;
    if (to === types.builtins.nil) return toNil;
    if (isBoxed(types, from)) return isExact(to) ? null : (raw) => ({ tag: from, raw: raw as Integer }) as Box;
    if (isBoxed(types, to)) return isExact(from) ? null : unboxed;
    const wanted = membersOf(to).filter((member) => this.isStructural(member));
    if (wanted.length === 0) return null;
    if (this.isStructural(from)) return this.restructure(from, wanted);
    const mayDiffer = (member: Type): boolean =>
      this.isStructural(member) ? !wanted.includes(member) : wanted.some((one) => isSubtype(types, one, member));
    if (!membersOf(from).some(mayDiffer)) return null;
    return (value) => {
      const tag = tagOfTagged(types, value);
      return this.isStructural(tag) ? this.convert(value, tag, to) : value;
    };
  }

  private isStructural(type: Type): type is NominalType & { bare: false } {
    return type.kind === "nominal" && !type.bare && this.types.isStructural(type.definition);
  }

  /** A tuple's or a proc's tag is always a member of the type of its place, so it changes with the place. */
  private restructure(from: NominalType, wanted: readonly NominalType[]): Converter | null {
    if (wanted.includes(from)) return null;
    const { types } = this;
    const alike = wanted.filter((to) => to.definition === from.definition && positionsIn(from, to) !== null);
    const wider = alike.find((to) => isSubtype(types, from, to));
    if (from.definition === types.builtins.proc) {
      const to = wider ?? alike.find((one) => isSubtype(types, one, from));
      return to ? this.procConverter(from, to) : null;
    }
    if (wider ?? alike.length === 1) return this.tupleConverter(from, wider ?? alike[0]);
    if (alike.length === 0) return null;
    return (value) => this.convert(value, from, alike.find((to) => this.fits(value, from, to)) ?? from);
  }

  private fits(value: Value, from: Type, to: Type): boolean {
    const tag = tagOf(this.types, value, from);
    if (isSubtype(this.types, tag, to)) return true;
    return this.isStructural(tag) && tag.definition !== this.types.builtins.proc && membersOf(to).some((member) => {
      const positions =
        this.isStructural(member) && member.definition === tag.definition ? positionsIn(tag, member) : null;
      return positions?.every((at, index) =>
        this.fits((value as TupleValue).items[at], tag.args[at], (member as NominalType).args[index]),
      );
    });
  }

  private tupleConverter(from: NominalType, to: NominalType): Converter {
    const positions = positionsIn(from, to) as number[];
    // A recursive alias would lead back here, so the elements' converters wait until they are needed.
    let converters: (Converter | null)[] | undefined;
    return (value) => {
      converters ??= positions.map((at, index) => this.between(from.args[at], to.args[index]));
      const items = converters.map((convert, index) => {
        const item = (value as TupleValue).items[positions[index]];
        return convert ? convert(item) : item;
      });
      return { tag: to, items } as Tagged;
    };
  }

  private procConverter(from: NominalType, to: NominalType): Converter {
    const convertResult = this.between(from.args.at(-1) as Type, to.args.at(-1) as Type);
    return (value) => {
      const { invoke } = value as ProcValue;
      return {
        ...(value as ProcValue),
        tag: to,
        invoke: convertResult ? (...args: Value[]) => convertResult(invoke(...args)) : invoke,
      };
    };
  }
}

/** Where each element of `to` is in `from`; null when their sizes or keys differ. */
function positionsIn(from: NominalType, to: NominalType): number[] | null {
  if (from.args.length !== to.args.length) return null;
  const positions = to.args.map((_, index) => (from.keys && to.keys ? from.keys.indexOf(to.keys[index]) : index));
  return positions.includes(-1) ? null : positions;
}
