import * as arrays from "../nodes/arrays.js";
import { apply } from "../plan/compose.js";
import type { IntrinsicTable } from "./intrinsic.js";

// The `unsafe_` methods are checked too: reading past the end would put `undefined` among the program's values.
export const arrayIntrinsics: IntrinsicTable = {
  "core.array_size": ({ operands: [array] }) => apply(arrays.size, array),
  "core.array_fetch": ({ operands: [array, index], context, span }) =>
    apply(arrays.fetch, array, index, context.raiserAt(span)),
  "core.array_put": ({ operands: [array, index, value], context, span }) =>
    apply(arrays.put, array, index, value, context.raiserAt(span)),
  "core.array_push": ({ operands: [array, value], context, span }) =>
    apply(arrays.push, array, value, context.raiserAt(span)),
};
