import type { TypeTable } from "../../types/table.js";
import { isExact, type Type } from "../../types/type.js";
import type { SlotKind } from "../plan/step.js";
import type { Integer, Tagged, Value } from "../values.js";

/** Whether a value of this type needs a Box to tell its type. */
export function isBoxed({ builtins }: TypeTable, type: Type): boolean {
  if (type.kind !== "nominal" || type === builtins.int32) return false;
  return type === builtins.char || type.definition.kind === "enum" || builtins.numberKindOf(type) !== undefined;
}

/** The runtime type of a value in a place whose type is not exact. */
export function tagOfTagged({ builtins }: TypeTable, value: Value): Type {
  switch (typeof value) {
    case "boolean": return builtins.bool;
    case "number": return builtins.int32;
    case "string": return builtins.string;
    default: return value === null ? builtins.nil : ((value as Tagged).tag ?? builtins.native);
  }
}

export function tagOf(types: TypeTable, value: Value, type: Type): Type {
  return type === types.builtins.native || isBoxed(types, type) ? type : tagOfTagged(types, value);
}

/** A recursive alias stands for its target. */
export function resolved(type: Type): Type {
  return type.kind === "alias" && type.target ? type.target : type;
}

export function slotKindOf({ builtins }: TypeTable, type: Type): SlotKind {
  if (!isExact(type) || type.kind !== "nominal") return "other";
  if (type === builtins.char) return "int32";
  const kind = builtins.numberKindOf(
    type.definition.kind === "enum" ? (type.definition.enumBase ?? builtins.int32) : type,
  );
  if (!kind) return "other";
  if (kind.startsWith("f")) return "float";
  return Number(kind.slice(1)) < 32 || kind === "i32" ? "int32" : "wide";
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function toInteger(value: bigint): Integer {
  return value <= SAFE && value >= -SAFE ? Number(value) : value;
}
