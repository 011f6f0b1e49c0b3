// V8 specialises a node for the hidden classes that it has seen: each new one throws its optimised code away, and
// after four it gives up. Classes that a virtual type mixes therefore share one, with room for the fields of all.
import { isUserCode } from "../../syntax/source.js";
import { subclassesOf, superclassOf } from "../../types/hierarchy.js";
import type { NominalType, Type } from "../../types/type.js";
import type { PrivateCopies, Shape } from "../build/private-copies.js";
import type { RuntimeOptions } from "../options.js";
import type { Parts } from "../plan/scattering.js";
import type { Value } from "../values.js";

/** The most fields that objects of a family hold, used or not. */
const MOST_SHARED_FIELDS = 12;

export class Shapes {
  private readonly bySignature = new Map<string, Shape>();
  private readonly families = new Map<NominalType, Parts | null>();

  constructor(
    private readonly options: RuntimeOptions,
    private readonly copies: PrivateCopies | null,
    private readonly partsOf: (type: NominalType) => Parts,
  ) {}

  /** Makes objects with at least `own`, the fields of `type`. */
  of(type: NominalType, own: Parts): Shape {
    const parts = this.sharedParts(type) ?? own;
    const signature = [...parts].map(([key, { kind, blank }]) => `${key} ${kind} ${blank}`).join();
    let shape = this.bySignature.get(signature);
    if (!shape) {
      const keys = [...parts.keys()] as string[];
      const blanks = [...parts.values()].map(({ blank }) => blank as Value);
      this.bySignature.set(signature, shape = this.copies?.shape(keys, blanks) ?? interpretedShape(keys, blanks));
    }
    return shape;
  }

  /** The fields of the widest family of `type` that is small enough. */
  private sharedParts(type: NominalType): Parts | null {
    const { types, isOpenWorld } = this.options;
    // A field that the REPL adds must be absent from older objects, whatever their siblings hold under its name.
    if (isOpenWorld) return null;
    // The prelude's families are large, and listing one would read all its classes.
    const { span } = type.definition;
    if (!span || !isUserCode(span)) return null;
    const parent = superclassOf(types, type);
    return (parent && this.sharedParts(parent)) ?? this.familyParts(type);
  }

  /** The fields of a class and all its heirs. Null if they are too many, or one name holds different things. */
  private familyParts(base: NominalType): Parts | null {
    let parts = this.families.get(base);
    if (parts !== undefined) return parts;
    parts = this.partsOf(base);
    for (const heir of subclassesOf(this.options.types, base)) parts = parts && joined(parts, this.familyParts(heir));
    this.families.set(base, parts);
    return parts;
  }
}

function joined(some: Parts, others: Parts | null): Parts | null {
  if (!others) return null;
  for (const [key, { kind, blank }] of others) {
    const known = some.get(key);
    if (known && (known.kind !== kind || known.blank !== blank)) return null;
  }
  const all = new Map([...some, ...others]);
  return all.size <= MOST_SHARED_FIELDS ? all : null;
}

function interpretedShape(keys: readonly string[], blanks: readonly Value[]): Shape {
  return function (this: Record<string, unknown>, tag: Type): void {
    this.tag = tag;
    for (let index = 0; index < keys.length; index++) this[keys[index]] = blanks[index];
  } as unknown as Shape;
}
