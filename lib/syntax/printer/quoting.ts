import { inspectText } from "../../text/escapes.js";

const IDENTIFIER = /^[A-Za-z_\u{a0}-\u{10ffff}][\w\u{a0}-\u{10ffff}]*/u;
const OPERATOR = /^(?:\[\][?=]?|<=>|===?|[=!]~|!=?|<<|>>|[<>]=?|&?(?:\*\*?|[+-])|\/\/?|[%&|^~])$/;

export function quoteSymbol(name: string): string {
  return `:${OPERATOR.test(name) || isIdentifier(name, "?!=") ? name : inspectText(name)}`;
}

/** The name of a named argument. */
export function quoteKey(name: string): string {
  return name !== "_" && isIdentifier(name, "?!") ? name : inspectText(name);
}

function isIdentifier(name: string, endings: string): boolean {
  const rest = name.replace(IDENTIFIER, "");
  return rest !== name && rest.length <= 1 && endings.includes(rest);
}
