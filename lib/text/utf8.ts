// Strings to bytes and back. A byte that is not valid UTF-8 is held as the lone surrogate U+DC00 + byte.
const RAW_BYTE_BASE = 0xdc00;
const NON_ASCII = /[\u0080-\uffff]/;
const RAW_BYTE = /[\udc80-\udcff]/u;
const UNITS_PER_CALL = 4096;
/** From this length on, the native codecs repay the cost of calling them. */
const LONG_TEXT = 512;

export const REPLACEMENT = 0xfffd;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function isRawByte(point: number): boolean {
  return point >= RAW_BYTE_BASE + 0x80 && point <= RAW_BYTE_BASE + 0xff;
}

export function textOfByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
}

export function byteWidth(point: number): number {
  if (point < 0x80 || isRawByte(point)) return 1;
  return point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

function byteLength(text: string): number {
  if (isAscii(text)) return text.length;
  let length = 0;
  for (let unit = 0; unit < text.length; unit++) {
    const point = text.codePointAt(unit) as number;
    if (point > 0xffff) unit++;
    length += byteWidth(point);
  }
  return length;
}

export function encode(text: string): Uint8Array {
  if (text.length >= LONG_TEXT && !hasRawBytes(text)) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(byteLength(text));
  let at = 0;
  for (let unit = 0; unit < text.length; unit++) {
    const point = text.codePointAt(unit) as number;
    const width = byteWidth(point);
    if (width === 1) {
      bytes[at++] = point & 0xff;
      continue;
    }
    if (width === 4) unit++;
    bytes[at++] = (0xf00 >> width) | (point >> (6 * (width - 1)));
    for (let shift = 6 * (width - 2); shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((point >> shift) & 0x3f);
  }
  return bytes;
}

/** The code point of the multi-byte sequence at `at`, or -1 if it is cut short, overlong or a surrogate. */
function sequenceAt(bytes: ArrayLike<number>, at: number, end: number): number {
  const lead = bytes[at];
  const width = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (width === 0 || at + width > end) return -1;
  let point = lead & (0x7f >> width);
  for (let next = at + 1; next < at + width; next++) {
    if ((bytes[next] & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (bytes[next] & 0x3f);
  }
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  return isSurrogate || point > 0x10ffff || byteWidth(point) !== width ? -1 : point;
}

/** The character that starts at byte `at`; an invalid byte gives its lone surrogate. */
export function pointAtByte(bytes: ArrayLike<number>, at: number, end: number = bytes.length): number {
  if (bytes[at] < 0x80) return bytes[at];
  const point = sequenceAt(bytes, at, end);
  return point < 0 ? RAW_BYTE_BASE + bytes[at] : point;
}

export function decode(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  if (end - start >= LONG_TEXT) {
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(start, end));
    return text.includes("\ufffd") ? decodeKeepingRawBytes(bytes, start, end) : text;
  }
  const units = new Array<number>(end - start);
  for (let at = start; at < end; at++) {
    if (bytes[at] >= 0x80) return decodeKeepingRawBytes(bytes, start, end);
    units[at - start] = bytes[at];
  }
  return String.fromCharCode.apply(null, units);
}

function decodeKeepingRawBytes(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  const units: number[] = [];
  for (let at = start; at < end;) {
    const point = pointAtByte(bytes, at, end);
    at += byteWidth(point);
    if (point > 0xffff) units.push(0xd7c0 + (point >> 10), 0xdc00 + (point & 0x3ff));
    else units.push(point);
    if (units.length >= UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}

/** Remembers the bytes of the last two strings, so that a loop over `byte_at` stays linear. */
export class ByteCache {
  private recent: [string, Uint8Array] = ["", new Uint8Array(0)];
  private older = this.recent;

  bytesOf(text: string): Uint8Array {
    if (text !== this.recent[0]) {
      const entry: [string, Uint8Array] = text === this.older[0] ? this.older : [text, encode(text)];
      this.older = this.recent;
      this.recent = entry;
    }
    // An equal string at another address would be compared in full on every call.
    this.recent[0] = text;
    return this.recent[1];
  }
}
