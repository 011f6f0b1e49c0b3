// Methods whose type depends on a literal argument or on the shape of a tuple, which no Crystal def can express.
import { fail } from "../../diagnostics/diagnostic.js";
import { closestName } from "../../diagnostics/suggest.js";
import { typeName } from "../../types/names.js";
import { isInstanceOf, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import { branch, literal, nil, tuple, tupleElement, typeValue, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { callMethod } from "./call.js";
import { allocate } from "./construction.js";
import { type CallSite, hasBlock, type Intrinsic, type IntrinsicMatch } from "./site.js";

const NAMES: ReadonlySet<string> = new Set(["[]", "[]?", "size", "__at", "__keys", "__values", "allocate", "class"]);

/** An intrinsic depends on the values of literals, not on types alone. */
export function mayBeIntrinsic({ types }: Typer, { name }: CallSite, receiver: Type): boolean {
  return (
    NAMES.has(name) &&
    membersOf(receiver).some(
      (one) => one.kind !== "nominal" || one.definition.isModule || types.isStructural(one.definition),
    )
  );
}

export function findIntrinsic(typer: Typer, site: CallSite, selfType: Type): IntrinsicMatch | null {
  if (!NAMES.has(site.name) || site.argNames.length > 0 || hasBlock(site)) return null;
  if (site.name === "class")
    return selfType.kind === "metaclass" && site.args.length === 0 ? matchOf(site, selfType, classOfClass(site)) : null;
  const nominal = nominalOf(selfType.kind === "metaclass" ? selfType.instance : selfType);
  if (!nominal) return null;
  const isTuple = isInstanceOf(nominal, typer.types.builtins.tuple) || nominal.keys !== null;
  const isClass = selfType.kind === "metaclass";
  const intrinsic = isTuple
    ? (indexer(typer, site, nominal, isClass) ?? (isClass ? null : shapeMethod(site, nominal)))
    : isClass
      ? allocator(site, nominal)
      : null;
  return intrinsic && matchOf(site, selfType, intrinsic);
}

function matchOf({ args }: CallSite, selfType: Type, intrinsic: Intrinsic): IntrinsicMatch {
  const argTypes = args.map(({ type }) => type);
  return { candidate: null, intrinsic, selfType, argTypes, paramTypes: argTypes, autocasts: null };
}

function classOfClass({ name, span }: CallSite): Intrinsic {
  return { key: name, build: ({ types }, self) => typeValue(types, self.type, span) };
}

function allocator({ name, args, span }: CallSite, type: NominalType): Intrinsic | null {
  if (name !== "allocate" || args.length > 0 || type.definition.isModule) return null;
  if (type.bare)
    fail(
      "type-arguments",
      `can't create an instance of generic class ${typeName(type)} without specifying its type vars`,
      span,
    );
  if (type.definition.abstract)
    fail("abstract-instantiation", `can't instantiate abstract ${type.definition.kind} ${typeName(type)}`, span);
  return { key: name, build: (typer) => allocate(typer, type, span) };
}

function shapeMethod({ name, args, span }: CallSite, { args: elements, keys }: NominalType): Intrinsic | null {
  const made = (count: number, build: Intrinsic["build"]): Intrinsic | null =>
    args.length === count ? { key: name, build } : null;
  switch (name) {
    case "size":
      return made(0, ({ types }) => literal(BigInt(elements.length), types.builtins.int32, span));
    case "__keys":
      return made(0, ({ types }) =>
        tuple(
          types,
          (keys ?? []).map((key) => literal(key, types.builtins.symbol, span)),
          span,
        ),
      );
    case "__values":
      return made(0, ({ types }, self) =>
        tuple(
          types,
          elements.map((_, at) => tupleElement(self, at)),
          span,
        ),
      );
    case "__at":
      return made(1, (typer, self, [index]) => elementAmong(typer, self, index, 0, elements.length));
    default:
      return null;
  }
}

/** A binary search for the element, among those from `low` up to `high`. */
function elementAmong(typer: Typer, self: TypedNode, index: TypedNode, low: number, high: number): TypedNode {
  const { types } = typer;
  if (high - low <= 1)
    return low < high
      ? tupleElement(self, low)
      : unreachable(types.noReturn, self.span, "an empty tuple has no elements");
  const middle = (low + high) >> 1;
  const isBelow = callMethod(typer, index, "<", [literal(BigInt(middle), types.builtins.int32, self.span)], self.span);
  return branch(
    types,
    isBelow,
    elementAmong(typer, self, index, low, middle),
    elementAmong(typer, self, index, middle, high),
    self.span,
  );
}

function indexer(typer: Typer, site: CallSite, type: NominalType, isClass: boolean): Intrinsic | null {
  if ((site.name !== "[]" && site.name !== "[]?") || site.args.length !== 1) return null;
  const picked = type.keys ? keyedPlace(site, type, type.keys) : indexedPlaces(typer, site, type);
  if (picked === undefined) return null;
  return {
    key: `[]${JSON.stringify(picked)}`,
    build({ types }, self): TypedNode {
      if (picked === null) return nil(types, site.span);
      if (isClass)
        return typeValue(
          types,
          Array.isArray(picked) ? types.tuple(picked.map((at) => type.args[at])) : type.args[picked],
          site.span,
        );
      return Array.isArray(picked)
        ? tuple(
            types,
            picked.map((at) => tupleElement(self, at)),
            site.span,
          )
        : tupleElement(self, picked, site.span);
    },
  };
}

/** Undefined when the argument is not a literal; null when `[]?` finds nothing. */
type Picked = number | number[] | null | undefined;

function keyedPlace({ name, args: [key] }: CallSite, type: NominalType, keys: readonly string[]): Picked {
  if (key.kind !== "Literal" || typeof key.value !== "string") return undefined;
  if (keys.includes(key.value)) return keys.indexOf(key.value);
  const similar = closestName(key.value, keys);
  return name === "[]?"
    ? null
    : fail("index-out-of-bounds", `missing key '${key.value}' for named tuple ${typeName(type)}`, key.span, {
        notes: similar ? [`Did you mean '${similar}'?`] : [],
      });
}

function indexedPlaces({ types }: Typer, { name, args: [index] }: CallSite, type: NominalType): Picked {
  const size = type.args.length;
  const fromStart = (at: number): number => (at < 0 ? at + size : at);
  const refuse = (what: string, at: number, last: number): null => {
    if (name === "[]?") return null;
    const message =
      size === 0 && what === "index"
        ? `index '${at}' out of bounds for empty tuple`
        : `${what} out of bounds for ${typeName(type)} (${at} not in ${-size}..${last})`;
    return fail("index-out-of-bounds", message, index.span);
  };
  const integerIn = (node: TypedNode): number | null =>
    node.kind === "Literal" && typeof node.value === "bigint" && types.builtins.numberKindOf(node.type)
      ? Number(node.value)
      : null;
  const single = integerIn(index);
  if (single !== null)
    return fromStart(single) >= 0 && fromStart(single) < size ? fromStart(single) : refuse("index", single, size - 1);
  if (
    index.kind !== "Call" ||
    nominalOf(index.type)?.definition.fullName !== "Range" ||
    index.name !== "new" ||
    index.args.length !== 3
  )
    return undefined;
  const [from, to, exclusive] = index.args;
  if (
    exclusive.kind !== "Literal" ||
    [from, to].some((end) => integerIn(end) === null && end.type !== types.builtins.nil)
  )
    return undefined;
  const first = fromStart(integerIn(from) ?? 0);
  if (first < 0 || first > size) return refuse("begin index", integerIn(from) ?? 0, size);
  const last = integerIn(to);
  const end = last === null ? size : Math.min(size, fromStart(last) + (exclusive.value ? 0 : 1));
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
}
