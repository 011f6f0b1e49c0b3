import { indexOfUnit, isPlain, unitOfOffset } from "../../../../text/code-points.js";
import type { Primitive, Site } from "../../../primitive.js";

/** Testing a string this short costs less than remembering it. */
const SHORT = 32;

/**
 * Converts between character indices and UTF-16 units. V8 may hold even ASCII in two bytes a character, and then the
 * test for surrogates reads it all; so the last two strings that passed are remembered, to keep indexing loops linear.
 */
export class Ruler {
  private recent = "";
  private older = "";

  isPlain(text: string): boolean {
    if (text.length < SHORT) return isPlain(text);
    if (text !== this.recent) {
      if (text !== this.older && !isPlain(text)) return false;
      this.older = this.recent;
    }
    this.recent = text;
    return true;
  }

  indexOfUnit(text: string, unit: number): number {
    return this.isPlain(text) ? unit : indexOfUnit(text, unit);
  }

  /** A negative offset counts from the end; -1 when out of bounds. */
  unitOfOffset(text: string, offset: number): number {
    if (offset === 0) return 0;
    if (!this.isPlain(text)) return unitOfOffset(text, offset);
    return Math.abs(offset) > text.length ? -1 : offset < 0 ? offset + text.length : offset;
  }
}

export function measuring(make: (ruler: Ruler, site: Site) => ReturnType<Primitive>): Primitive {
  return (site) => make(new Ruler(), site);
}
