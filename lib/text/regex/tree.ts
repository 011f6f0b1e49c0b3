/** A set of characters, as the inside of a JavaScript class. The ASCII form serves for ASCII subjects. */
export interface CharacterSet {
  readonly ascii: string;
  readonly unicode: string;
  readonly isNegated: boolean;
}

export type Range = readonly [first: number, last: number];

export type RegexNode =
  | { readonly kind: "source"; readonly source: string }
  | { readonly kind: "boundary"; readonly isNegated: boolean }
  | {
    readonly kind: "class";
    readonly ranges: readonly Range[];
    readonly sets: readonly CharacterSet[];
    readonly isNegated: boolean;
    readonly isCaseless: boolean;
  }
  | { readonly kind: "group"; readonly opener: string; readonly body: readonly RegexNode[] }
  | { readonly kind: "capture"; readonly number: number; readonly body: readonly RegexNode[] }
  | { readonly kind: "atomic"; readonly body: readonly RegexNode[] }
  | { readonly kind: "repeat"; readonly item: RegexNode; readonly quantifier: string }
  | { readonly kind: "backreference"; readonly group: number | string; readonly isCaseless: boolean }
  | { readonly kind: "subroutine"; readonly group: number | string };

export interface RegexTree {
  readonly body: readonly RegexNode[];
  /** The body of each capture group; index 0 is the whole pattern. */
  readonly groups: readonly (readonly RegexNode[])[];
  /** Several groups may share a name. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  /** The pattern begins with `\G`. */
  readonly isAnchored: boolean;
}

/** The bits of Regex::Options. */
export const Option = {
  caseless: 1, dotAll: 2, multiline: 4, extended: 8, anchored: 0x10, dollarEndOnly: 0x20, ungreedy: 0x200,
  noAutoCapture: 0x1000, endAnchored: 0x80000000,
} as const;

/** A pattern that is wrong, or that JavaScript's engine cannot match. */
export class PatternError extends Error {}

export function unsupported(feature: string): PatternError {
  return new PatternError(`Loupe does not support ${feature} in a regular expression`);
}

export function literal(char: number, isCaseless: boolean): RegexNode {
  return { kind: "class", ranges: [[char, char]], sets: [], isNegated: false, isCaseless };
}
