// Constructs that are well formed but stand where they may not.
import { fail } from "../../diagnostics/diagnostic.js";
import { checkFlag } from "./flagged.js";
import type { Frame } from "./nesting.js";
import type { Reader } from "./reader.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

const DEFINITIONS: readonly TokenType[] = [
  "def", "macro", "class", "struct", "module", "enum", "lib", "fun", "alias", "annotation", "interface",
];
const BARRED_IN_DEF = new Map<TokenType, string>([
  ...DEFINITIONS.map((type) => [type, `can't define ${type} inside def`] as const),
  ["abstract", "can't use abstract inside def"],
  ["include", "can't include inside def"],
  ["extend", "can't extend inside def"],
  ["require", "can't require inside def"],
]);

export function checkPlacement(reader: Reader, token: Token): void {
  checkFlag(reader, token);
  const problem = placementProblem(token, reader.previous);
  if (problem !== undefined) {
    fail("misplaced-construct", problem, token.type === "assign" ? reader.previous.span : token.span);
  }
}

function placementProblem({ type, frame }: Token, previous: Token): string | undefined {
  if (frame.inMacro) {
    return (type === "{{" || type === "{%") && frame.text === null ? "can't nest macro expressions" : undefined;
  }
  if (type === "assign" && previous.type === "const" && (frame.def !== null || frame.inConstant)) {
    return "dynamic constant assignment. Constants can only be declared at the top level or inside other types.";
  }
  if (frame.def !== null) return BARRED_IN_DEF.get(type);
  return type === "require" && isInType(frame) ? "can't require inside type declarations" : undefined;
}

function isInType(frame: Frame | null): boolean {
  return (
    frame !== null
    && (frame.type === "class" || frame.type === "struct" || frame.type === "module" || isInType(frame.parent))
  );
}
