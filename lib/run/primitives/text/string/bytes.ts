// Access to a string by byte offset.
import { lazy } from "../../../../lazy.js";
import { textOfChar } from "../../../../text/code-points.js";
import {
  ByteCache, byteWidth, decode, encode, hasRawBytes, isAscii, pointAtByte, textOfByte,
} from "../../../../text/utf8.js";
import type { Primitive, PrimitiveTable } from "../../../primitive.js";
import type { ArrayValue, Integer } from "../../../values.js";
import { bytesOf, listingBytes, pure } from "../adapters.js";

/** Below this length, testing for ASCII is cheaper than asking the cache. */
const SHORT = 24;

function indexOfBytes(bytes: Uint8Array, wanted: Uint8Array, from: number): number {
  if (wanted.length === 0) return from <= bytes.length ? from : -1;
  for (let at = bytes.indexOf(wanted[0], from); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
    if (wanted.length === 1 || wanted.every((byte, offset) => bytes[at + offset] === byte)) return at;
  }
  return -1;
}

/** The start of the character that ends at `end`. */
function previousStart(bytes: Uint8Array, end: number): number {
  for (let start = Math.max(0, end - 4); start < end - 1; start++) {
    if (start + byteWidth(pointAtByte(bytes, start, end)) === end) return start;
  }
  return end - 1;
}

function cached(run: (bytes: Uint8Array, first: never, second: never) => unknown): Primitive {
  return () => {
    const cache = new ByteCache();
    return (text: string, first: never, second: never) => run(cache.bytesOf(text), first, second);
  };
}

export const stringBytePrimitives = lazy((): PrimitiveTable => ({
  "string.ascii_only": pure(isAscii),
  "string.valid_encoding": pure((text: string) => !hasRawBytes(text)),
  "string.scrub": pure((text: string, replacement: string) => text.replace(/[\udc80-\udcff]/gu, () => replacement)),
  "string.bytes": listingBytes((text: string) => encode(text)),
  "string.from_bytes": pure((bytes: ArrayValue) => decode(bytesOf(bytes))),
  "string.from_byte": pure(textOfByte),
  "string.rejoin_bytes": pure((text: string) => (hasRawBytes(text) ? decode(encode(text)) : text)),
  "string.bytesize": () => {
    const cache = new ByteCache();
    return (text: string) => (text.length < SHORT && isAscii(text) ? text.length : cache.bytesOf(text).length);
  },
  "string.find_byte": () => {
    const cache = new ByteCache();
    return (text: string, position: Integer) => {
      const index = Number(position);
      if (text.length < SHORT && index >= 0 && isAscii(text)) return index < text.length ? text.charCodeAt(index) : -1;
      return cache.bytesOf(text).at(index) ?? -1;
    };
  },
  "string.byte_range": cached((bytes, from: number, to: number) => decode(bytes, from, to)),
  "string.point_at_byte": cached((bytes, at: number) => (at < bytes.length ? pointAtByte(bytes, at) : 0)),
  "string.previous_start": cached(previousStart),
  "string.byte_index": cached((bytes, wanted: string, offset: number) => {
    const from = offset < 0 ? offset + bytes.length : offset;
    const found = from < 0 ? -1 : indexOfBytes(bytes, encode(wanted), from);
    return found < 0 ? null : found;
  }),
  "char.bytes": listingBytes((char: number) => encode(textOfChar(char))),
}));
