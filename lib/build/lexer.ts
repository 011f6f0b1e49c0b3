import moo from "moo";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { lexemeRules } from "../syntax/tokens/lexeme-rules.js";

/** Writes the state of a compiled Moo lexer, with the fields that our rules use. */
export function compileLexer(root: string): void {
  const { re, groups } = moo.compile(lexemeRules()) as unknown as { re: RegExp; groups: object[] };
  const state = `{ regexp: ${re}, groups: ${JSON.stringify(groups, ["defaultType", "lineBreaks"])} }`;
  writeFileSync(
    join(root, "lib/syntax/tokens/compiled-lexer.js"),
    `// Generated from lexeme-rules.ts.\nexport const lexerState = ${state};\n`,
  );
}
