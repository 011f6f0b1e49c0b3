import { matchEnd } from "./lexer.js";

const TYPE_PART = /(?:(?:self|typeof|\.class|[A-Z_]\w*)\b|::|[|?* \t])+/y;
const NEXT_INPUT = /,\s*(?!\s|->)/y;
/** Keeps a long list of constants from being searched once for each of its commas. */
const MOST_INPUTS = 64;

/** Whether the text after a comma goes on as the inputs of a proc type: `B, C -> D`. */
export function arrowAhead(text: string, afterComma: number): boolean {
  let at = afterComma - 1;
  for (let inputs = 0; inputs < MOST_INPUTS && at >= 0; inputs++) {
    at = matchEnd(NEXT_INPUT, text, at);
    if (at < 0) return false;
    const start = at;
    at = skipType(text, at);
    // `(A, B) ->` starts a proc type of its own, but `(A ->) ->` ends this one with a proc as its last input.
    if (text.startsWith("->", at)) return text[start] !== "(" || text.slice(start, at).includes("->");
  }
  return false;
}

function skipType(text: string, start: number): number {
  for (let at = start; ; ) {
    const end = "([{".includes(text[at]) ? skipBrackets(text, at) : matchEnd(TYPE_PART, text, at);
    if (end < 0) return at;
    at = end;
  }
}

function skipBrackets(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if ("([{".includes(text[at])) depth++;
    else if (")]}".includes(text[at]) && --depth === 0) return at + 1;
  }
  return -1;
}
