/** A text that is parsed: a file, a REPL entry or the output of a macro. */
export interface Source {
  /** The name shown in diagnostics. */
  readonly name: string;
  readonly text: string;
  /** The absolute path, for `require` and `__FILE__`; absent when the text is not a file. */
  readonly path?: string;
  /** Errors and backtraces skip library code to reach the user's own line. */
  readonly isPrelude?: boolean;
  readonly expansion?: Expansion;
}

/** Where the text of a macro's output came from. */
export interface Expansion {
  /** Null for inline `{% %}` and `{{ }}` code. */
  readonly macroName: string | null;
  readonly call: Span;
  readonly definition: Span | null;
}

/** Offsets count UTF-16 units of `source.text`; `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Both count from 1; a column counts code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsBySource = new WeakMap<Source, readonly number[]>();

export function lineStarts(source: Source): readonly number[] {
  const known = lineStartsBySource.get(source);
  if (known) return known;
  const starts = [0];
  for (let at = source.text.indexOf("\n"); at >= 0; at = source.text.indexOf("\n", at + 1)) starts.push(at + 1);
  lineStartsBySource.set(source, starts);
  return starts;
}

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStarts(source);
  let low = 0;
  for (let high = starts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: Array.from(source.text.slice(starts[low], offset)).length + 1 };
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

/** Follows macro expansions outwards to the text that somebody wrote. */
export function writtenSpan(span: Span): Span {
  let written = span;
  while (written.source.expansion) written = written.source.expansion.call;
  return written;
}

export function isUserCode(span: Span): boolean {
  return !writtenSpan(span).source.isPrelude;
}
