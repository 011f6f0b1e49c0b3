import type { CompiledRule } from "./compiled-grammar.js";
import { type Child, Derivation } from "./derivation.js";
import type { Rule } from "./rules.js";

/** A rule that has matched up to `dot`. It stands in for Nearley's State, which makes two arrays for each. */
export class Item {
  readonly isComplete: boolean;

  constructor(
    readonly rule: Rule,
    readonly dot: number,
    /** The items that go on when this one is complete. */
    readonly wantedBy: readonly Item[],
    /** The same rule, one symbol earlier. */
    private readonly previous: Item | null,
    /** What the last symbol matched; after `finish`, what the whole rule did. */
    public data: Child | null,
  ) {
    this.isComplete = dot === rule.symbols.length;
  }

  /** Nearley wants the column in which the rule began only for empty rules, and to find the start rule's. */
  get reference(): number {
    return 0;
  }

  nextState(matched: { readonly data: Child | null }): Item {
    return new Item(this.rule, this.dot + 1, this.wantedBy, this, matched.data);
  }

  finish(): void {
    const { compiled } = this.rule;
    if (compiled !== null) this.data = this.derive(compiled);
  }

  private derive(compiled: CompiledRule): Derivation {
    const sources = compiled[1];
    return new Derivation(
      compiled[2],
      (this.childAt(0) as Child).start,
      (this.data as Child).end,
      this.childAt(sources[0]),
      this.childAt(sources[1]),
      this.childAt(sources[2]),
      this.childAt(sources[3]),
    );
  }

  private childAt(index: number): Child | null {
    if (index < 0) return null;
    return index === this.dot - 1 ? this.data : (this.previous as Item).childAt(index);
  }
}
