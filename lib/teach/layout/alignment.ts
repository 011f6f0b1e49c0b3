/** Finding the longest common subsequence takes this many cells at most. Longer texts are paired by position. */
const LARGEST_TABLE = 4_000_000;

export type LinePair = readonly [string | null, string | null];

/**
 * Pairs equal lines where it can, and the lines between those by position. Null stands opposite a line with no partner.
 */
export function alignLines(left: readonly string[], right: readonly string[]): LinePair[] {
  const pairs: LinePair[] = [];
  let [row, column] = [0, 0];
  const pairUpTo = (rowEnd: number, columnEnd: number): void => {
    while (row < rowEnd || column < columnEnd)
      pairs.push([row < rowEnd ? left[row++] : null, column < columnEnd ? right[column++] : null]);
  };
  for (const [sharedRow, sharedColumn] of commonLines(left, right)) {
    pairUpTo(sharedRow, sharedColumn);
    pairUpTo(sharedRow + 1, sharedColumn + 1);
  }
  pairUpTo(left.length, right.length);
  return pairs;
}

function commonLines(left: readonly string[], right: readonly string[]): [number, number][] {
  // Two runs that print as many lines have most likely printed them from the same places.
  if (left.length === right.length || left.length * right.length > LARGEST_TABLE) return [];
  const longest = Array.from({ length: left.length + 1 }, () => new Uint16Array(right.length + 1));
  for (let row = left.length - 1; row >= 0; row--) {
    for (let column = right.length - 1; column >= 0; column--) {
      longest[row][column] =
        left[row] === right[column]
          ? longest[row + 1][column + 1] + 1
          : Math.max(longest[row + 1][column], longest[row][column + 1]);
    }
  }
  const common: [number, number][] = [];
  for (let row = 0, column = 0; row < left.length && column < right.length; ) {
    if (left[row] === right[column]) common.push([row++, column++]);
    else if (longest[row + 1][column] >= longest[row][column + 1]) row++;
    else column++;
  }
  return common;
}
