// Text in encodings other than UTF-8.
import { lazy } from "../../../lazy.js";
import { textOfChar } from "../../../text/code-points.js";
import { decode, encode, isRawByte, REPLACEMENT } from "../../../text/utf8.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import type { ArrayValue } from "../../values.js";
import { bytesOf } from "./adapters.js";

/** Null stands for a character that the encoding lacks. */
type CharEncoder = (char: number) => ArrayLike<number> | null;

interface Codec {
  readonly encodeChar: CharEncoder;
  /** An invalid sequence becomes U+FFFD. */
  readonly decode: (bytes: Uint8Array) => string;
}

function singleByte(limit: number): Codec {
  return {
    encodeChar: (char) => (char < limit ? [char] : null),
    decode: (bytes) => Array.from(bytes, (byte) => textOfChar(byte < limit ? byte : REPLACEMENT)).join(""),
  };
}

function fixedUnits(width: number, isBigEndian: boolean): Codec {
  const shifts = Array.from({ length: width }, (_, at) => 8 * (isBigEndian ? width - 1 - at : at));
  const unitsOf = (char: number): number[] =>
    width === 2 ? textOfChar(char).split("").map((unit) => unit.charCodeAt(0)) : [char];
  return {
    encodeChar: (char) => unitsOf(char).flatMap((unit) => shifts.map((shift) => (unit >> shift) & 0xff)),
    decode: (bytes) => {
      let text = "";
      for (let at = 0; at + width <= bytes.length; at += width) {
        const unit = shifts.reduce((sum, shift, offset) => sum + bytes[at + offset] * 2 ** shift, 0);
        text += textOfChar(unit > 0x10ffff ? REPLACEMENT : unit);
      }
      return text.replace(/\p{Cs}/gu, "\ufffd") + (bytes.length % width === 0 ? "" : "\ufffd");
    },
  };
}

/** JavaScript only decodes legacy encodings, so the encoder is found by decoding every short sequence. */
function legacy(name: string): Codec {
  const decoder = new TextDecoder(name);
  const table = new Map<number, number[]>();
  const learn = (bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes));
    const isChar = text.length === 1 && text !== "\ufffd";
    if (isChar && !table.has(text.charCodeAt(0))) table.set(text.charCodeAt(0), bytes);
    return isChar;
  };
  const encodeChar: CharEncoder = (char) => {
    if (table.size === 0) {
      for (let lead = 0; lead < 256; lead++) {
        if (!learn([lead])) for (let trail = 0x40; trail < 256; trail++) learn([lead, trail]);
      }
    }
    return table.get(char) ?? null;
  };
  return { encodeChar, decode: (bytes) => decoder.decode(bytes) };
}

function codecOf(name: string): Codec | null {
  const label = name.toUpperCase().replace(/[-_]/g, "");
  if (label === "UTF8") {
    return {
      encodeChar: (char) => encode(textOfChar(char)),
      decode: (bytes) => decode(bytes).replace(/\p{Cs}/gu, "\ufffd"),
    };
  }
  if (label === "ASCII" || label === "USASCII") return singleByte(0x80);
  if (label === "ISO88591" || label === "LATIN1") return singleByte(0x100);
  const wide = /^(?:UTF(16|32)|UCS([24]))([LB]E)$/.exec(label);
  if (wide) return fixedUnits(wide[1] ? Number(wide[1]) / 8 : Number(wide[2]), wide[3] === "BE");
  try {
    return legacy(name);
  } catch {
    return null;
  }
}

export class Encoding {
  private readonly codec: Codec;

  constructor(private readonly services: Services, name: string, private readonly skipsInvalid: boolean) {
    this.codec = codecOf(name) ?? services.raise("ArgumentError", `Invalid encoding: ${name}`);
  }

  encode(text: string): Uint8Array {
    return Uint8Array.from(Array.from(text).flatMap((character) => {
      const char = character.codePointAt(0) as number;
      const bytes = isRawByte(char) ? null : this.codec.encodeChar(char);
      if (bytes === null) this.refuse();
      return Array.from(bytes ?? []);
    }));
  }

  decode(bytes: Uint8Array): string {
    const text = this.codec.decode(bytes);
    if (text.includes("\ufffd")) this.refuse();
    return text.replaceAll("\ufffd", "");
  }

  private refuse(): void {
    if (!this.skipsInvalid) this.services.raise("ArgumentError", "Invalid multibyte sequence");
  }
}

export const encodingPrimitives = lazy((): PrimitiveTable => ({
  "string.encode": ({ services, result }) => (text: string, name: string, skipsInvalid: boolean) =>
    services.array(result, Array.from(new Encoding(services, name, skipsInvalid).encode(text))),
  "string.from_utf16": () => (bytes: ArrayValue) => fixedUnits(2, false).decode(bytesOf(bytes)),
  "string.decode": ({ services }) => (bytes: ArrayValue, name: string, skipsInvalid: boolean) =>
    new Encoding(services, name, skipsInvalid).decode(bytesOf(bytes)),
}));
