// Plain keys are those whose `hash` and `==` are known beforehand: nil, booleans, numbers, characters, strings,
// symbols, enums, and tuples, arrays and unions of them. They are hashed and compared without running Crystal code.
import { isInstanceOf, type NominalType, type Type } from "../../../types/type.js";
import type { Services } from "../../primitive.js";
import { type ArrayValue, type Integer, itemsOf, type SymbolValue, type TupleValue, type Value } from "../../values.js";

/** Equal keys get equal codes, also across types: `1`, `1_i64` and `1.0` do. */
export type Coder = (key: Value) => number;
export type Matcher = (held: Value, given: Value) => boolean;
type Shape = "small" | "number" | "string" | "symbol" | "flag" | "tuple" | "array" | "union";

const SMALL_KINDS = ["i8", "i16", "i32", "u8", "u16"];

/** A "small" key is its own code. Null if the type is not plain. */
export function shapeOf(services: Services, type: Type): Shape | null {
  const { builtins } = services.types;
  const allPlain = (parts: readonly Type[]): boolean => parts.every((part) => shapeOf(services, part));
  if (type.kind === "union") return allPlain(type.members) ? "union" : null;
  if (type.kind !== "nominal") return null;
  const kind = builtins.numberKindOf(type.definition.enumBase ?? type);
  if (kind) return SMALL_KINDS.includes(kind) ? "small" : "number";
  if (type === builtins.char) return "small";
  if (type === builtins.string) return "string";
  if (type === builtins.symbol) return "symbol";
  if (type === builtins.nil || type === builtins.bool) return "flag";
  if (isInstanceOf(type, builtins.tuple)) return allPlain(partsOf(services, type)) ? "tuple" : null;
  return isInstanceOf(type, builtins.array) && allPlain(partsOf(services, type)) ? "array" : null;
}

export function coderFor(services: Services, type: Type): Coder {
  const parts = (): Coder[] => partsOf(services, type).map((part) => coderFor(services, part));
  switch (shapeOf(services, type)) {
    case "small": return smallCode;
    case "number": return (key) => numberCode(key as Integer);
    case "string": return (key) => textCode(key as string);
    case "symbol": return (key) => textCode((key as SymbolValue).name);
    case "tuple": return tupleCoder(parts());
    case "array": return arrayCoder(parts()[0]);
    case "union": {
      const coderOf = perMember(services, type, (member, narrow): Coder => {
        const code = coderFor(services, member);
        return (key) => code(narrow(key));
      });
      return (key) => coderOf(key)(key);
    }
    default: return Number;
  }
}

export function matcherFor(services: Services, held: Type, given: Type): Matcher {
  if (held.kind === "union") {
    const matcherOf = perMember(services, held, (member, narrow): Matcher => {
      const matches = matcherFor(services, member, given);
      return (left, right) => matches(narrow(left), right);
    });
    return (left, right) => matcherOf(left)(left, right);
  }
  if (given.kind === "union") {
    const swapped = matcherFor(services, given, held);
    return (left, right) => swapped(right, left);
  }
  const { builtins } = services.types;
  if (builtins.numberKindOf(held) && builtins.numberKindOf(given)) return identical;
  if ((held as NominalType).definition !== (given as NominalType).definition) return () => false;
  const [heldParts, givenParts] = [partsOf(services, held), partsOf(services, given)];
  if (heldParts.length !== givenParts.length) return () => false;
  const parts = heldParts.map((part, index) => matcherFor(services, part, givenParts[index]));
  if (isInstanceOf(held, builtins.tuple)) return tupleMatcher(parts);
  return parts.length > 0 ? arrayMatcher(parts[0]) : identical;
}

function partsOf({ types }: Services, type: Type): readonly Type[] {
  return types.argumentsOf(type as NominalType);
}

/** Chooses, by a value's tag, among functions made for each member of a union. */
function perMember<Made>(
  services: Services,
  union: Type,
  make: (member: Type, narrow: (value: Value) => Value) => Made,
): (value: Value) => Made {
  const made = new Map<Type, Made>();
  return (value) => {
    const member = services.tagOf(value, union);
    if (!made.has(member)) made.set(member, make(member, services.converter(union, member)));
    return made.get(member) as Made;
  };
}

function smallCode(key: Value): number {
  return key as number;
}

function identical(left: Value, right: Value): boolean {
  return left === right;
}

function combine(code: number, part: number): number {
  const product = Math.imul(code ^ part, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

function numberCode(key: Integer): number {
  if (typeof key === "bigint") return Number(BigInt.asIntN(32, key ^ (key >> 32n) ^ (key >> 64n) ^ (key >> 96n)));
  if ((key | 0) === key) return key | 0;
  if (Number.isSafeInteger(key)) return combine(combine(1, (key / 2 ** 32) | 0), key | 0);
  const exponent = Math.floor(Math.log2(Math.abs(key)));
  const digits = (key / 2 ** exponent) * 2 ** 51;
  return combine(combine(combine(1, exponent | 0), (digits / 2 ** 32) | 0), digits | 0);
}

function textCode(text: string): number {
  let code = 1;
  for (let index = 0; index < text.length; index++) code = Math.imul(code ^ text.charCodeAt(index), 0x01000193);
  return code;
}

function tupleCoder(parts: readonly Coder[]): Coder {
  if (parts.every((part) => part === smallCode)) return (key) => smallItemsCode((key as TupleValue).items);
  return (key) => {
    const { items } = key as TupleValue;
    let code = 1;
    for (let index = 0; index < items.length; index++) code = combine(code, parts[index](items[index]));
    return code;
  };
}

function arrayCoder(part: Coder): Coder {
  if (part === smallCode) return (key) => smallItemsCode(itemsOf(key as ArrayValue));
  return (key) => itemsOf(key as ArrayValue).reduce((code: number, item) => combine(code, part(item)), 1);
}

function smallItemsCode(items: readonly Value[]): number {
  let code = 1;
  for (let index = 0; index < items.length; index++) code = combine(code, items[index] as number);
  return code;
}

function tupleMatcher(parts: readonly Matcher[]): Matcher {
  const allIdentical = parts.every((part) => part === identical);
  return (held, given) => {
    const left = (held as TupleValue).items;
    const right = (given as TupleValue).items;
    for (let index = 0; index < left.length; index++) {
      if (allIdentical ? left[index] !== right[index] : !parts[index](left[index], right[index])) return false;
    }
    return true;
  };
}

function arrayMatcher(part: Matcher): Matcher {
  return (held, given) => {
    const left = itemsOf(held as ArrayValue);
    const right = itemsOf(given as ArrayValue);
    return left.length === right.length && left.every((item, index) => part(item, right[index]));
  };
}
