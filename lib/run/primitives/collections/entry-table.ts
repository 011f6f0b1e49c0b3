import type { Type } from "../../../types/type.js";
import type { Tagged, Value } from "../../values.js";

export const NONE = -1;
const REMOVED = -2;
const INITIAL_BITS = 2;
/** 2^32 divided by the golden ratio: multiplying by it spreads any pattern of codes over the high bits. */
const SPREAD = 0x9e3779b1;

/**
 * Entries in insertion order, found through chains of equal buckets or, for string keys, through a Map.
 * A removed entry keeps its position until an insertion finds the table full.
 */
export class EntryTable implements Tagged {
  keys: Value[] = [];
  values: Value[] = [];
  codes: number[] = [];
  /** The next position in the entry's chain, NONE or REMOVED. */
  links: number[] = [];
  size = 0;
  byIdentity = false;
  private buckets = [NONE, NONE, NONE, NONE];
  private bits = INITIAL_BITS;
  /** All entries before this are removed. */
  private first = 0;

  constructor(readonly tag: Type, readonly names: Map<Value, number> | null) {}

  firstCoded(code: number): number {
    return this.matchFrom(this.buckets[this.bucketOf(code)], code);
  }

  nextCoded(position: number): number {
    return this.matchFrom(this.links[position], this.codes[position]);
  }

  seek(from: number): number {
    const { links } = this;
    for (let position = from < this.first ? this.first : from; position < links.length; position++) {
      if (links[position] !== REMOVED) return position;
    }
    return NONE;
  }

  last(): number {
    let position = this.links.length - 1;
    while (position >= 0 && this.links[position] === REMOVED) position--;
    return position;
  }

  add(code: number, key: Value, value: Value): void {
    if (this.links.length === 1 << this.bits) this.rebuild();
    const position = this.links.length;
    this.keys.push(key);
    this.values.push(value);
    this.codes.push(code);
    this.links.push(this.file(position));
    this.size++;
  }

  remove(position: number): void {
    if (this.names) this.names.delete(this.keys[position]);
    else this.unlink(position);
    this.links[position] = REMOVED;
    this.size--;
    if (position === this.first) while (this.links[this.first] === REMOVED) this.first++;
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.codes = [];
    this.size = 0;
    this.refile();
  }

  copy(): EntryTable {
    const copy = new EntryTable(this.tag, this.names && new Map(this.names));
    copy.keys = this.keys.slice();
    copy.values = this.values.slice();
    copy.codes = this.codes.slice();
    copy.links = this.links.slice();
    copy.buckets = this.buckets.slice();
    copy.size = this.size;
    copy.byIdentity = this.byIdentity;
    copy.bits = this.bits;
    copy.first = this.first;
    return copy;
  }

  private bucketOf(code: number): number {
    return Math.imul(code, SPREAD) >>> (32 - this.bits);
  }

  private matchFrom(start: number, code: number): number {
    let position = start;
    while (position >= 0 && this.codes[position] !== code) position = this.links[position];
    return position < 0 ? NONE : position;
  }

  /** Makes the entry findable, and gives its link. */
  private file(position: number): number {
    if (this.names) {
      this.names.set(this.keys[position], position);
      return NONE;
    }
    const bucket = this.bucketOf(this.codes[position]);
    const link = this.buckets[bucket];
    this.buckets[bucket] = position;
    return link;
  }

  private unlink(position: number): void {
    const { buckets, links } = this;
    const bucket = this.bucketOf(this.codes[position]);
    let before = buckets[bucket];
    if (before === position) {
      buckets[bucket] = links[position];
      return;
    }
    while (links[before] !== position) before = links[before];
    links[before] = links[position];
  }

  private rebuild(): void {
    const { links } = this;
    if (this.size < links.length) {
      const isKept = (_: unknown, position: number): boolean => links[position] !== REMOVED;
      this.keys = this.keys.filter(isKept);
      this.values = this.values.filter(isKept);
      this.codes = this.codes.filter(isKept);
    } else if (this.names) {
      // No position changes, and the Map grows by itself.
      this.bits++;
      return;
    }
    this.refile();
  }

  /** Files the entries, none of which is removed, with room for as many again. */
  private refile(): void {
    this.bits = INITIAL_BITS;
    while (1 << this.bits < this.size * 2) this.bits++;
    this.first = 0;
    if (this.names) this.names.clear();
    else this.buckets = new Array<number>(1 << this.bits).fill(NONE);
    this.links = [];
    for (let position = 0; position < this.size; position++) this.links.push(this.file(position));
  }
}
