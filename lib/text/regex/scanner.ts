import { PatternError } from "./tree.js";

/** A position in a pattern's source. */
export class Scanner {
  private position = 0;

  constructor(private readonly source: string) {}

  get isDone(): boolean {
    return this.position >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  skip(text: string): boolean {
    if (!this.sees(text)) return false;
    this.position += text.length;
    return true;
  }

  /** `pattern` must be sticky. Nothing is consumed if `accept` refuses the match. */
  take(pattern: RegExp, accept?: (match: RegExpExecArray) => boolean): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    if (!match || (accept && !accept(match))) return null;
    this.position += match[0].length;
    return match;
  }

  nextChar(): number {
    const char = this.source.codePointAt(this.position) as number;
    this.position += char > 0xffff ? 2 : 1;
    return char;
  }

  error(problem: string, offset = 0): PatternError {
    return new PatternError(`${problem} at ${this.position + offset}`);
  }
}
