import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import type { Value } from "../values.js";
import { tagOfTagged } from "./tags.js";

/** `is_a?` for a type with subtypes. It learns each tag's verdict when it first meets it. */
export class TagTest {
  /** By the tag's id: 1 passes, 2 fails. */
  verdicts = new Uint8Array(0);

  constructor(private readonly types: TypeTable, private readonly wanted: Type) {}

  decide(value: Value): boolean {
    const tag = tagOfTagged(this.types, value);
    if (tag.id >= this.verdicts.length) {
      const known = this.verdicts;
      this.verdicts = new Uint8Array(2 * tag.id);
      this.verdicts.set(known);
    }
    this.verdicts[tag.id] ||= isSubtype(this.types, tag, this.wanted) ? 1 : 2;
    return this.verdicts[tag.id] === 1;
  }
}
