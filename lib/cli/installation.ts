import { openSync, readSync } from "node:fs";
import type { PreludeImage } from "../declare/image/prelude-image.js";

/** Neighbours in the image tend to be needed together, and a system call costs more than copying this much. */
const WINDOW_BYTES = 1 << 13;

/** The image that the build left in the package at `root`. The bytes that it gives are valid until the next read. */
export function installedPrelude(root: string): PreludeImage {
  let descriptor: number | undefined;
  let window = new Uint8Array(WINDOW_BYTES);
  let start = 0;
  let end = 0;
  return {
    read(offset, length) {
      if (offset < start || offset + length > end) {
        descriptor ??= openSync(`${root}/dist/prelude.image`, "r");
        if (length > window.length) window = new Uint8Array(length);
        start = offset;
        end = offset + readSync(descriptor, window, 0, Math.max(length, WINDOW_BYTES), offset);
      }
      return window.subarray(offset - start, Math.min(offset + length, end) - start);
    },
  };
}
