import { lazy } from "../../../lazy.js";
import type { MetaclassType } from "../../../types/type.js";
import type { PrimitiveTable } from "../../primitive.js";
import { type ArrayValue, itemsOf } from "../../values.js";

const LINE_BYTES = 16;
const HEX_COLUMN_WIDTH = 50;

function hex(value: number, digits = 2): string {
  return value.toString(16).padStart(digits, "0");
}

function dumpLine(bytes: readonly number[], offset: number): string {
  const pairs = bytes.map((byte, index) => (index === LINE_BYTES / 2 ? " " : "") + hex(byte)).join(" ");
  const text = bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ".")).join("");
  return `${hex(offset, 8)}  ${pairs.padEnd(HEX_COLUMN_WIDTH)}${text}\n`;
}

export const bytePrimitives = lazy((): PrimitiveTable => ({
  "bytes.width": ({ services, args: [type] }) => {
    const kind = services.types.builtins.numberKindOf((type as MetaclassType).instance);
    if (!kind) return () => services.raise("ArgumentError", "Only primitive numbers have a size in bytes");
    return () => Number(kind.slice(1)) / 8;
  },
  "bytes.hexstring": () => (bytes: ArrayValue) => (itemsOf(bytes) as number[]).map((byte) => hex(byte)).join(""),
  "bytes.hexdump": () => (array: ArrayValue) => {
    const bytes = itemsOf(array) as number[];
    let dump = "";
    for (let offset = 0; offset < bytes.length; offset += LINE_BYTES) {
      dump += dumpLine(bytes.slice(offset, offset + LINE_BYTES), offset);
    }
    return dump;
  },
}));
