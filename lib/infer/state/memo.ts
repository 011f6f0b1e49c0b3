/**
 * What one instance remembers between passes over its body: macro expansions, local variables, and where each loop
 * last settled. Starting from there keeps nested loops and blocks from taking exponential time.
 */
export class Memo {
  private entries: Map<unknown, unknown> | null = null;

  /** Each key must always be used with one type of value. */
  get<Value>(key: unknown, make: () => Value): Value {
    this.entries ??= new Map();
    let value = this.entries.get(key) as Value | undefined;
    if (value === undefined) this.entries.set(key, (value = make()));
    return value;
  }

  /** A memo of its own, for code that is typed in more than one setting. */
  within(key: unknown): Memo {
    return this.get(Memo, () => new Memo()).get(key, () => new Memo());
  }
}
