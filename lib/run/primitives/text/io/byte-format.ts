// Numbers as their little-endian bytes.
import { lazy } from "../../../../lazy.js";
import type { Type } from "../../../../types/type.js";
import type { PrimitiveTable, Services } from "../../../primitive.js";
import type { ArrayValue, Integer } from "../../../values.js";
import { bytesOf } from "../adapters.js";

function layoutOf(services: Services, type: Type): { family: string; bits: number } {
  const kind = services.types.builtins.numberKindOf(type) as string;
  return { family: kind[0], bits: Number(kind.slice(1)) };
}

export const byteFormatPrimitives = lazy((): PrimitiveTable => ({
  "number.to_bytes": ({ services, self, result }) => {
    const { family, bits } = layoutOf(services, self as Type);
    const floats = bits === 32 ? Float32Array : Float64Array;
    return (value: Integer) => services.array(result, family === "f"
      ? Array.from(new Uint8Array(floats.of(value as number).buffer))
      : Array.from({ length: bits / 8 }, (_, at) => Number(BigInt.asUintN(8, BigInt(value) >> BigInt(8 * at)))));
  },
  "number.from_bytes": ({ services, result }) => {
    const { family, bits } = layoutOf(services, result);
    return (array: ArrayValue) => {
      const bytes = bytesOf(array);
      if (family === "f") return (bits === 32 ? new Float32Array(bytes.buffer) : new Float64Array(bytes.buffer))[0];
      const unsigned = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
      const value = family === "i" ? BigInt.asIntN(bits, unsigned) : unsigned;
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    };
  },
}));
