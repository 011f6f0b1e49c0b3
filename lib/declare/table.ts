import type { Journal } from "../types/journal.js";

const NO_ENTRIES: ReadonlyMap<string, unknown> = new Map();

/** Names in the order of declaration. A value from the prelude image is read when it is first asked for. */
export class Table<Value extends object> {
  /** A number is a place in the image. Most tables stay empty, and share one map until they are set. */
  private entries = NO_ENTRIES as Map<string, Value | number>;
  private read: ((place: number) => unknown) | null = null;

  fillFromImage(places: readonly (readonly [string, number])[], read: (place: number) => unknown): void {
    this.read = read;
    if (places.length > 0) this.entries = new Map(places);
  }

  get size(): number {
    return this.entries.size;
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  get(name: string): Value | undefined {
    const entry = this.entries.get(name);
    if (typeof entry !== "number") return entry;
    const value = this.read?.(entry) as Value;
    this.entries.set(name, value);
    return value;
  }

  set(journal: Journal, name: string, value: Value): void {
    // Read first, so that a rollback restores the very object that others hold.
    this.get(name);
    if (this.entries === NO_ENTRIES) this.entries = new Map();
    journal.set(this.entries, name, value);
  }

  names(): string[] {
    return this.entries.size === 0 ? [] : [...this.entries.keys()];
  }

  all(): [string, Value][] {
    return this.names().map((name) => [name, this.get(name) as Value]);
  }
}
