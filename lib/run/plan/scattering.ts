// An object or a tuple that never leaves its frame, such as the range of a loop, need not exist: its parts get slots.
import { allocate, makeTuple, readField, tupleItem, writeField } from "../nodes/objects.js";
import { LIST_NODES, write } from "./compose.js";
import { constant, read, Slot, type SlotKind, type Step } from "./step.js";
import { countMatches, replaceAll, writes } from "./uses.js";

/** A field's key or an element's index, with what its slot holds and starts as. */
export type Parts = ReadonlyMap<string | number, { readonly kind: SlotKind; readonly blank: unknown }>;

/** `rest` without the value that `slot` is given just before it; null if any of the slot's `reads` needs it whole. */
export function scatter(slot: Slot, reads: number, value: Step, rest: readonly Step[]): Step[] | null {
  if (value.node !== allocate && value.node !== makeTuple) return null;
  const items = value.node === makeTuple ? value.child(0) : null;
  if (items && !LIST_NODES.includes(items.node)) return null;
  const parts = value.operands.at(-1) as Parts;
  const isAccess = (step: Step): boolean =>
    (step.node === readField || step.node === writeField || step.node === tupleItem) &&
    step.child(0).slotRead === slot &&
    parts.has(step.operands.at(-1) as string);
  if (rest.some((step) => writes(step, slot))) return null;
  if (rest.reduce((count, step) => count + countMatches(step, isAccess), 0) !== reads) return null;
  const slots = new Map([...parts].map(([key, { kind }]) => [key, new Slot(kind)]));
  const setup = [...parts].map(([key, { blank }]) =>
    write(slots.get(key) as Slot, items ? items.child(key as number) : constant(blank)),
  );
  return [...setup, ...rest.map((step) => replaceAll(step, (one) => {
    if (!isAccess(one)) return null;
    const part = slots.get(one.operands.at(-1) as string) as Slot;
    return one.node === writeField ? write(part, one.child(1)) : read(part);
  }))];
}
