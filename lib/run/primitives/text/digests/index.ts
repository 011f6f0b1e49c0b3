import { lazy } from "../../../../lazy.js";
import type { Primitive, PrimitiveTable } from "../../../primitive.js";
import type { ArrayValue } from "../../../values.js";
import { bytesOf, listingBytes } from "../adapters.js";
import { makeMd5 } from "./md5.js";
import { makeSha256, makeSha512, sha1 } from "./sha.js";

/** A hash computes its tables only when a program reaches it. */
function digest(make: () => (message: Uint8Array) => Uint8Array): Primitive {
  return (site) => {
    const hash = make();
    return listingBytes((message: ArrayValue) => hash(bytesOf(message)))(site);
  };
}

export const digestPrimitives = lazy((): PrimitiveTable => ({
  "digest.md5": digest(makeMd5),
  "digest.sha1": digest(() => sha1),
  "digest.sha256": digest(makeSha256),
  "digest.sha512": digest(makeSha512),
}));
