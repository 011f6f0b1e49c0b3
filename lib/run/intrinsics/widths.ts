import type { Type } from "../../types/type.js";
import type { Raiser } from "../nodes/code.js";
import { toInteger } from "../representation/tags.js";
import type { Integer } from "../values.js";
import { wrapToInt64, wrapToUInt64 } from "./bigints.js";
import type { Use } from "./intrinsic.js";

/** What the arithmetic of a number type needs to know. */
export class Width {
  readonly isFloat: boolean;
  readonly isSigned: boolean;
  readonly bits: number;
  private readonly least: bigint;
  private readonly greatest: bigint;

  constructor(readonly kind: string) {
    this.isFloat = kind.startsWith("f");
    this.isSigned = !kind.startsWith("u");
    this.bits = Number(kind.slice(1));
    this.least = this.isSigned ? -(1n << BigInt(this.bits - 1)) : 0n;
    this.greatest = (1n << BigInt(this.bits - Number(this.isSigned))) - 1n;
  }

  /** Whether JavaScript's bitwise operators take and give its values unchanged. */
  get fitsInt32(): boolean {
    return !this.isFloat && (this.bits < 32 || this.kind === "i32");
  }

  get lowest(): Integer {
    return toInteger(this.least);
  }

  get highest(): Integer {
    return toInteger(this.greatest);
  }

  /** The part of its range in which doubles are exact. */
  get safeRange(): [number, number] {
    const safe = Number.MAX_SAFE_INTEGER;
    return [Math.max(Number(this.lowest), -safe), Math.min(Number(this.highest), safe)];
  }

  holds(other: Width): boolean {
    return this.least <= other.least && this.greatest >= other.greatest;
  }

  wrap(value: bigint): Integer {
    if (this.bits === 64) return this.isSigned ? wrapToInt64(value) : wrapToUInt64(value);
    return toInteger(this.isSigned ? BigInt.asIntN(this.bits, value) : BigInt.asUintN(this.bits, value));
  }

  check(value: bigint, raiser: Raiser): Integer {
    return value >= this.least && value <= this.greatest ? this.wrap(value) : raiser.overflow();
  }
}

const KINDS = ["i8", "i16", "i32", "i64", "i128", "u8", "u16", "u32", "u64", "u128", "f32", "f64"];
const WIDTHS: ReadonlyMap<string, Width> = new Map(KINDS.map((kind) => [kind, new Width(kind)]));

/** An enum counts as its base type, and a Char as Int32. */
export function widthOf({ context }: Use, type: Type | null): Width {
  const base = type?.kind === "nominal" ? (type.definition.enumBase ?? type) : type;
  return WIDTHS.get(context.types.builtins.numberKindOf(base) ?? "i32") as Width;
}
