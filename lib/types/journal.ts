/** Records how to undo changes, so that a failed REPL entry, `.type` and completion leave no trace. */
export class Journal {
  private readonly undos: (() => void)[] = [];
  private readonly marks: number[] = [];

  get isOpen(): boolean {
    return this.marks.length > 0;
  }

  /** Transactions nest. Outside any, nothing is recorded. */
  begin(): void {
    this.marks.push(this.undos.length);
  }

  commit(): void {
    this.marks.pop();
    if (!this.isOpen) this.undos.length = 0;
  }

  rollBack(): void {
    const undone = this.undos.splice(this.marks.pop() ?? 0).reverse();
    this.permanently(() => undone.forEach((undo) => undo()));
  }

  /** For lazy loading of what was there all along, which a rollback must leave in place. */
  permanently<Result>(work: () => Result): Result {
    const marks = this.marks.splice(0);
    try {
      return work();
    } finally {
      this.marks.push(...marks);
    }
  }

  record(undo: () => void): void {
    if (this.isOpen) this.undos.push(undo);
  }

  push<Item>(list: Item[], item: Item): void {
    list.push(item);
    if (this.isOpen) this.record(() => list.splice(list.lastIndexOf(item), 1));
  }

  set<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    if (this.isOpen) {
      const before = map.get(key);
      this.record(map.has(key) ? () => map.set(key, before as Value) : () => map.delete(key));
    }
    map.set(key, value);
  }

  assign<Holder, Field extends keyof Holder>(holder: Holder, field: Field, value: Holder[Field]): void {
    const before = holder[field];
    holder[field] = value;
    if (!this.isOpen) return;
    this.record(() => {
      holder[field] = before;
    });
  }
}
