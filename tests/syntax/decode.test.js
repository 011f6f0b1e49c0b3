import t from "tap";
import { MAX_SOURCE_BYTES, decodeSource } from "../../dist/lib/syntax/decode.js";

const TEXT = "puts \"é😀\ufffd\"\nputs 2\n";
const decode = (bytes) => decodeSource(bytes, "main.cr");

t.test("marks, UTF-16 and CRLF give the clean text", async (t) => {
  t.equal(decode(Buffer.from(TEXT)), TEXT);
  t.equal(decode(Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`)), TEXT);
  t.equal(decode(Buffer.from(`\ufeff${TEXT}`, "utf16le")), TEXT);
  t.equal(decode(Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()), TEXT);
  t.equal(decode(Buffer.from(TEXT.replaceAll("\n", "\r"))), TEXT);
  t.equal(decode(Buffer.alloc(0)), "");
});

t.test("other encodings are refused with the line", async (t) => {
  t.throws(() => decode(Buffer.from('puts 1\nputs "é"\n', "latin1")), {
    message: "line 2 of main.cr is not valid UTF-8",
  });
  t.throws(() => decode(Buffer.from("puts 1", "utf16le")), { message: "line 1 of main.cr is not valid UTF-8" });
});

t.test("a file's size is bounded", async (t) => {
  t.throws(() => decode(new Uint8Array(MAX_SOURCE_BYTES + 1)), { message: /main.cr is too large/ });
});
