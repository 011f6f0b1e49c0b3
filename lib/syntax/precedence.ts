const LOOSEST_FIRST = [
  "||", "&&", "< <= > >= <=>", "== != =~ !~ ===", "| ^", "&", "<< >>", "+ - &+ &-", "* / // % &*", "** &**",
];

/** A higher number binds tighter. Ranges are looser than all of these, and have 0. */
export const binaryPrecedence: ReadonlyMap<string, number> = new Map(
  LOOSEST_FIRST.flatMap((operators, index) => operators.split(" ").map((operator) => [operator, index + 1] as const)),
);

export function isRightAssociative(operator: string): boolean {
  return operator === "**" || operator === "&**";
}
