import type { Instance } from "../../infer/instance.js";
import type { TypedNode } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import type { EarlierValue } from "../provenance/upstream.js";

/** Looks up a REPL variable in the entries that have run, the latest first. */
export function valuesIn(mains: readonly Instance[]): EarlierValue {
  return (variable, reader) => {
    for (const main of mains.slice(0, mains.includes(reader) ? mains.indexOf(reader) : mains.length).reverse()) {
      const values: TypedNode[] = [];
      const { body } = main.typing;
      if (body) forEachNode(body, (node) => node.kind === "WriteVariable" && node.variable === variable && values.push(node.value));
      if (values.length > 0) return { values, main };
    }
    return null;
  };
}
