/** The candidate that `name` is most likely a misspelling of; the first of equals. */
export function closestName(name: string, candidates: Iterable<string>): string | null {
  let best: string | null = null;
  let tolerance = Math.ceil(name.length / 5);
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > tolerance) continue;
    const distance = editDistance(name, candidate);
    // Any name of one letter is one edit away from any other.
    if (distance > tolerance || distance >= name.length) continue;
    best = candidate;
    tolerance = distance - 1;
  }
  return best;
}

/** The end of a one-line message; empty when no name is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest ? ` (did you mean '${closest}'?)` : "";
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one edit. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replaced = last[column - 1] + Number(from[row - 1] !== to[column - 1]);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current.push(
        Math.min(replaced, last[column] + 1, current[column - 1] + 1, isSwap ? beforeLast[column - 2] + 1 : Infinity),
      );
    }
    [beforeLast, last] = [last, current];
  }
  return last[to.length];
}
