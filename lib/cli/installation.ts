import { openSync, readSync } from "node:fs";
import type { PreludeImage } from "../declare/image/prelude-image.js";

/** The image that the build left in the package at `root`. It is opened at the first read, and stays open. */
export function installedPrelude(root: string): PreludeImage {
  let descriptor: number | undefined;
  return {
    read(offset, length) {
      descriptor ??= openSync(`${root}/dist/prelude.image`, "r");
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
    },
  };
}
