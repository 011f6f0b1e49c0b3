import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tokenSetOf } from "../syntax/earley/token-set.js";
import { tokenTypes } from "../syntax/tokens/token-types.js";
import { type FlatRule, firstTokens, flattenRules, grammarFiles } from "./grammar-rules.js";

const OUTPUT = "lib/syntax/earley/compiled-grammar.js";
/** A Derivation has this many fields for children. */
const MOST_BUILDER_ARGUMENTS = 4;
const COMPILER = [
  "lib/build/grammar.ts",
  "lib/build/grammar-rules.ts",
  "lib/syntax/earley/token-set.ts",
  "lib/syntax/tokens/token-types.ts",
];

/** Writes the tables that the parser imports, unless they are up to date. */
export function compileGrammar(root: string): void {
  const files = grammarFiles(join(root, "grammar.ne"));
  const hash = createHash("sha256");
  for (const file of [...files, ...COMPILER.map((path) => join(root, path))]) hash.update(readFileSync(file));
  const header = `// Generated from grammar.ne (${hash.digest("hex")}).\n`;
  const output = join(root, OUTPUT);
  if (existsSync(output) && readFileSync(output, "utf8").startsWith(header)) return;

  const rules = files.flatMap((file) => flattenRules(readFileSync(file, "utf8")));
  checkSymbols(rules);
  writeFileSync(output, header + emitTables(rules));
}

/** nearleyc only warns of an undefined rule, and Moo claims to have every token type. */
function checkSymbols(rules: readonly FlatRule[]): void {
  const symbols = rules.flatMap((rule) => rule.symbols);
  const tokens = new Set(symbols.filter((symbol) => symbol.isToken).map((symbol) => symbol.name));
  const used = new Set([rules[0].name, ...symbols.filter((symbol) => !symbol.isToken).map((symbol) => symbol.name)]);
  const defined = new Set(rules.map((rule) => rule.name));
  const known = new Set<string>(tokenTypes);
  const missing = (names: Set<string>, from: Set<string>, problem: string): string[] =>
    [...names].filter((name) => !from.has(name)).map((name) => `${problem}: ${name}`);
  const problems = [
    ...missing(used, defined, "undefined rule"),
    ...missing(defined, used, "unused rule"),
    ...missing(tokens, known, "unknown token type"),
    ...missing(known, tokens, "unused token type"),
    ...rules.filter((rule) => rule.arity > MOST_BUILDER_ARGUMENTS).map((rule) => `too many arguments: ${rule.name}`),
  ];
  if (problems.length > 0) throw new Error(`grammar.ne:\n${problems.join("\n")}`);
}

/** The layout is described in compiled-grammar.d.ts. */
function emitTables(rules: readonly FlatRule[]): string {
  const names = [...new Set(rules.map((rule) => rule.name))];
  const builders = [...new Set(rules.flatMap((rule) => rule.builder ?? []))];
  const tokenIndex = (type: string): number => (tokenTypes as readonly string[]).indexOf(type);
  const first = firstTokens(rules);
  const tables = names.map((name) => [
    name,
    tokenSetOf([...(first.get(name) ?? [])].map(tokenIndex)),
    rules.filter((rule) => rule.name === name).map((rule) => [
      rule.symbols.map((symbol) => (symbol.isToken ? ~tokenIndex(symbol.name) : names.indexOf(symbol.name))),
      Array.from({ length: MOST_BUILDER_ARGUMENTS }, (_, index) =>
        rule.symbols.findIndex(({ slot }) => slot === index + 1)),
      rule.builder === null ? -1 : builders.indexOf(rule.builder),
    ]),
  ]);
  return `import { ${builders.join(", ")} } from "../builders/index.js";
export const builders = [${builders.join(", ")}];
export const nonterminals = JSON.parse(${JSON.stringify(JSON.stringify(tables))});
`;
}
