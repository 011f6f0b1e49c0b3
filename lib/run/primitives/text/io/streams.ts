// The primitives of the built-in IOs.
import { lazy } from "../../../../lazy.js";
import { encode } from "../../../../text/utf8.js";
import type { PrimitiveTable } from "../../../primitive.js";
import type { ArrayValue, Integer, ProcValue } from "../../../values.js";
import { asNil, bytesOf, listingBytes, pure } from "../adapters.js";
import { Encoding } from "../encodings.js";
import { MemoryStream } from "./memory-stream.js";
import { StandardStream } from "./standard-stream.js";
import type { Stream } from "./stream.js";

export const streamPrimitives = lazy((): PrimitiveTable => ({
  "io.print": ({ services: { host } }) => (text: string) => asNil(host.write("stdout", text)),
  "io.print_line": ({ services: { host } }) => (text: string) => asNil(host.write("stdout", `${text}\n`)),
  "io.puts": ({ services: { host } }) => (text: string) =>
    asNil(host.write("stdout", text.charCodeAt(text.length - 1) === 10 ? text : `${text}\n`)),

  "stream.standard": ({ services }) => (descriptor: number) => new StandardStream(services, descriptor),
  "stream.growing": ({ services }) => () => new MemoryStream(services),
  "stream.over_text": ({ services }) => (text: string) => new MemoryStream(services, encode(text), "read-only"),
  "stream.over_bytes": ({ services }) => (bytes: ArrayValue, isWritable: boolean, mirror: ProcValue) =>
    new MemoryStream(services, bytesOf(bytes), isWritable ? (at, byte) => mirror.invoke(at, byte) : "read-only"),
  "stream.write_text": pure((stream: Stream, text: string) => asNil(stream.writeText(text))),
  "stream.write_bytes": pure((stream: Stream, bytes: ArrayValue) => asNil(stream.writeBytes(bytesOf(bytes)))),
  "stream.write_byte": pure((stream: Stream, byte: number) => asNil(stream.writeByte(byte))),
  "stream.read": listingBytes((stream: Stream, limit: number) => stream.read(limit)),
  "stream.peek": listingBytes((stream: Stream) => stream.peek()),
  "stream.at_end": pure((stream: Stream) => stream.isAtEnd()),
  "stream.read_byte": pure((stream: Stream) => stream.readByte()),
  "stream.read_rest": pure((stream: Stream) => stream.readRest()),
  "stream.read_line": pure((stream: Stream, delimiter: string, limit: number, shouldChomp: boolean) =>
    stream.readLine(delimiter, limit, shouldChomp)),
  "stream.position": pure((stream: Stream) => stream.position()),
  "stream.seek": pure((stream: Stream, position: Integer) => asNil(stream.seek(Number(position)))),
  "stream.size": pure((stream: Stream) => stream.size()),
  "stream.truncate": pure((stream: Stream, size: Integer) => asNil(stream.truncate(Number(size)))),
  "stream.flush": pure((stream: Stream) => asNil(stream.flush())),
  "stream.close": pure((stream: Stream) => asNil(stream.close())),
  "stream.closed": pure((stream: Stream) => stream.isClosed),
  "stream.text": pure((stream: MemoryStream) => stream.text()),
  "stream.contents": listingBytes((stream: MemoryStream) => stream.contents()),
  "stream.terminal": ({ services }) => (stream: Stream) =>
    stream instanceof StandardStream && services.host.isTerminal(stream.name),
  "stream.set_encoding": ({ services }) => (stream: Stream, name: string, skipsInvalid: boolean) => {
    stream.encoding = /^utf-?8$/i.test(name) && !skipsInvalid ? null : new Encoding(services, name, skipsInvalid);
    return null;
  },
}));
