import type { Instance } from "../infer/instance.js";
import { isUserCode, positionAt, type Span, writtenSpan } from "../syntax/source.js";

/** A spot in the code that may call or raise. */
export interface Place {
  readonly span: Span;
  readonly instance: Instance;
  /** The call into which this code was inlined. */
  readonly caller: Place | null;
}

/** The numbers of the places of the pending calls, outermost first. */
export type Backtrace = Int32Array;

/** JavaScript's stack usually ends first. Pages of the trail that are never reached cost nothing. */
export const DEPTH_LIMIT = 1 << 22;
const INNERMOST_LINES = 20;
const OUTERMOST_LINES = 5;

/** Crystal's call stack. Keeping it costs a few stores for each call, and makes raising cheap. */
export class Trail {
  /** The place that last called or raised. */
  current = -1;
  depth = 0;
  /** Counts calls up to the next look at memory. */
  ticks = 0;
  readonly calls = new Int32Array(DEPTH_LIMIT);
  private readonly places: Place[] = [];

  register(place: Place): number {
    return this.places.push(place) - 1;
  }

  reset(): void {
    this.current = -1;
    this.depth = 0;
  }

  capture(): Backtrace {
    const backtrace = this.calls.slice(0, this.depth + 1);
    backtrace[this.depth] = this.current;
    return backtrace;
  }

  /** The user's own lines, innermost first. */
  userPlaces(backtrace: Backtrace): Place[] {
    const found: Place[] = [];
    for (const number of backtrace.toReversed()) {
      for (let place: Place | null = this.places[number] ?? null; place; place = place.caller) {
        // Generated code, such as a `new` that calls `initialize`, has the span of the call that it serves.
        const repeats = place.span === found.at(-1)?.span && place.instance !== found.at(-1)?.instance;
        if (isUserCode(place.span) && !repeats) found.push(place);
      }
    }
    return found;
  }

  /** The lines to print under an error, with repeats counted and without the middle of a long backtrace. */
  report(backtrace: Backtrace): string {
    const runs: { place: Place; count: number }[] = [];
    for (const place of this.userPlaces(backtrace)) {
      const last = runs.at(-1);
      if (last?.place.span === place.span) last.count++;
      else runs.push({ place, count: 1 });
    }
    const lines = (some: typeof runs): string =>
      some
        .map(({ place, count }) => `  from ${describePlace(place)}${count > 1 ? ` (${count} times)` : ""}\n`)
        .join("");
    const middle = runs.slice(INNERMOST_LINES, -OUTERMOST_LINES);
    if (middle.length <= 1) return lines(runs);
    const omitted = `  ... ${middle.reduce((calls, { count }) => calls + count, 0)} more calls\n`;
    return lines(runs.slice(0, INNERMOST_LINES)) + omitted + lines(runs.slice(-OUTERMOST_LINES));
  }
}

export function describeSpan(span: Span): string {
  const { source, start } = writtenSpan(span);
  const { line, column } = positionAt(source, start);
  return `${source.name}:${line}:${column}`;
}

export function describePlace({ span, instance }: Place): string {
  if (instance.kind === "main") return describeSpan(span);
  return `${describeSpan(span)} in '${instance.kind === "proc" ? "->" : instance.name}'`;
}
