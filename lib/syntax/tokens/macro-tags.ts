// Switches between code and macro text.
import { failIncomplete } from "../errors.js";
import { matchEnd } from "./lexer.js";
import { MACRO_VAR, MacroTextScanner } from "./macro-text.js";
import { Frame } from "./nesting.js";
import type { Reader } from "./reader.js";
import type { Token } from "./token.js";

const SKIPPED_SPACE = /\\\s+/y;
const KEYS = /\{(?!%)/y;

export function readMacroText(reader: Reader, scanner: MacroTextScanner): Token {
  const { text, previous, frame } = reader;
  let start = reader.position;
  if (previous.type === "macroVar" && reader.sees(KEYS, start)) return reader.take("keys{", "{", start, start + 1);
  if (previous.type === "%}" || previous.type === "}}") start = Math.max(start, matchEnd(SKIPPED_SPACE, text, start));
  const { value, end } = previous.type === "macroText" ? { value: "", end: start } : scanner.scan(start);
  if (end > start) {
    if (frame.def !== null && /(?<![\w.:@])yield\b(?![?!:])/.test(value.replace(/"[^"\n]*"|#.*/g, ""))) {
      frame.def.yieldArity ??= 0;
    }
    return reader.take("macroText", value, start, end);
  }
  if (start >= text.length) {
    failIncomplete("unterminated", "unterminated macro", frame.opener?.span ?? reader.span(start, start));
  }
  if (text[start] === "e") return reader.take("end", "end", start, start + 3);
  if (text[start] === "{") {
    return reader.take(text[start + 1] === "{" ? "{{" : "{%", text.slice(start, start + 2), start, start + 2);
  }
  const nameEnd = matchEnd(MACRO_VAR, text, start);
  return reader.take("macroVar", text.slice(start + 1, nameEnd), start, nameEnd);
}

/** Opens and closes the frames of macro text, after `token` has had its usual effect on the nesting. */
export function followMacroStructure(reader: Reader, token: Token): void {
  const { frame } = reader;
  if (token.type === "textStart") {
    frame.text = new MacroTextScanner(reader.text, true);
    frame.inMacro = true;
  } else if (token.type === "%}") reader.frame = frameAfterTag(reader, frame);
  else if (reader.previous.type === "{%") token.frame.tagKeyword = token.type;
}

function frameAfterTag(reader: Reader, innermost: Frame): Frame {
  // A keyword that is still open at `%}`, as in `{% if x %}`, opens text.
  const opensText = innermost.type !== "{%";
  const tag = opensText ? (innermost.parent ?? innermost) : innermost;
  const around = tag.parent ?? tag;
  if (opensText) {
    const body = new Frame(tag.opener, "macroText", around);
    body.scope = tag.scope;
    body.text = branchOf(reader, around);
    return body;
  }
  if (tag.tagKeyword === "end") return around.parent ?? around;
  if (tag.tagKeyword === "else" || tag.tagKeyword === "elsif") around.text = branchOf(reader, around.parent);
  return around;
}

function branchOf(reader: Reader, frame: Frame | null): MacroTextScanner {
  return frame?.text?.branch() ?? new MacroTextScanner(reader.text, false);
}
