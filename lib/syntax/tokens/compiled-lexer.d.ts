// The build writes compiled-lexer.js: what Moo makes of lexeme-rules.ts.

export const lexerState: { readonly regexp: RegExp; readonly groups: readonly object[] };
