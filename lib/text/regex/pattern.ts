import { unitWidthAt } from "../code-points.js";
import { isAscii } from "../utf8.js";
import { parsePattern } from "./parser.js";
import { translate } from "./translation.js";
import { Option, type RegexTree } from "./tree.js";

/** Bits that choose one of a pattern's RegExps. The first two are those of Regex::MatchOptions. */
export const Mode = { anchored: 1, endAnchored: 2, ascii: 4, indices: 8 } as const;

/** A compiled Regex. It makes a RegExp for each mode on first use. */
export class Pattern {
  readonly tree: RegexTree;
  readonly slots: readonly number[];
  private readonly fixedMode: number;
  private readonly variants: (RegExp | undefined)[] = [];
  private lastSubject = "";
  private lastMode: number = Mode.ascii;

  constructor(source: string, options: number) {
    this.tree = parsePattern(source, options);
    this.slots = translate(this.tree, true).slots;
    this.fixedMode = (options & Option.anchored || this.tree.isAnchored ? Mode.anchored : 0)
      | (options & Option.endAnchored ? Mode.endAnchored : 0);
  }

  match(subject: string, unit: number, options: number): Match | null {
    const mode = this.modeFor(subject, options);
    const found = this.run(subject, unit, mode);
    return found && new Match(this, subject, found, mode);
  }

  matches(subject: string, unit: number, options: number): boolean {
    const regexp = this.variant(this.modeFor(subject, options));
    regexp.lastIndex = unit;
    return regexp.test(subject);
  }

  run(subject: string, unit: number, mode: number): RegExpExecArray | null {
    const regexp = this.variant(mode);
    regexp.lastIndex = unit;
    return regexp.exec(subject);
  }

  /** Scanning asks about one subject many times, so the test for ASCII is remembered. */
  private modeFor(subject: string, options: number): number {
    if (subject !== this.lastSubject) this.lastMode = isAscii(subject) ? Mode.ascii : 0;
    this.lastSubject = subject;
    return (options & (Mode.anchored | Mode.endAnchored)) | this.fixedMode | this.lastMode;
  }

  private variant(mode: number): RegExp {
    return (this.variants[mode] ??= this.compile(mode));
  }

  private compile(mode: number): RegExp {
    const { source, isCaseless } = translate(this.tree, (mode & Mode.ascii) !== 0);
    const flags = `u${mode & Mode.anchored ? "y" : "g"}${isCaseless ? "i" : ""}${mode & Mode.indices ? "d" : ""}`;
    return new RegExp(mode & Mode.endAnchored ? `(?:${source})$` : source, flags);
  }
}

/** Positions are in UTF-16 units. */
export class Match {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly pattern: Pattern,
    readonly subject: string,
    private found: RegExpExecArray,
    private readonly mode: number,
  ) {
    this.start = found.index;
    this.end = found.index + found[0].length;
  }

  get groupCount(): number {
    return this.pattern.slots.length - 1;
  }

  group(number: number): string | null {
    return this.found[this.pattern.slots[number]] ?? null;
  }

  /** Of groups that share the name, the last one that took part. */
  named(name: string): string | null {
    const numbers = this.pattern.tree.names.get(name) ?? [];
    return numbers.reduce<string | null>((text, number) => this.group(number) ?? text, null);
  }

  /** Null for a group that took no part. Recording where groups lie is slow, so the match is repeated on demand. */
  span(number: number): readonly [number, number] | null {
    if (number === 0) return [this.start, this.end];
    if (!this.found.indices) {
      const mode = this.mode | Mode.anchored | Mode.indices;
      this.found = this.pattern.run(this.subject, this.start, mode) as RegExpExecArray;
    }
    return this.found.indices?.[this.pattern.slots[number]] ?? null;
  }

  /** The following match. After an empty one the search moves on by a character. */
  next(): Match | null {
    const unit = this.end > this.start ? this.end : this.end + unitWidthAt(this.subject, this.end);
    return this.pattern.match(this.subject, unit, this.mode);
  }
}
