import { lazy } from "../../../lazy.js";
import type { PrimitiveTable } from "../../primitive.js";
import { pure } from "../text/adapters.js";
import { JsonScanner } from "./scanner.js";

export const jsonPrimitives = lazy((): PrimitiveTable => ({
  "json.scanner": pure((source: string) => new JsonScanner(source)),
  "json.next": pure((scanner: JsonScanner) => scanner.next()),
  "json.move_on": pure((scanner: JsonScanner) => scanner.moveOn()),
  "json.text": pure((scanner: JsonScanner) => scanner.text),
  "json.line": pure((scanner: JsonScanner) => scanner.line),
  "json.column": pure((scanner: JsonScanner) => scanner.column),
  "json.quote": pure(quote),
}));

function quote(text: string): string {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code === 0x7f) {
      return JSON.stringify(text).replaceAll("\x7f", "\\u007f");
    }
  }
  return `"${text}"`;
}
