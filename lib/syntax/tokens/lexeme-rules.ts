import type moo from "moo";

// Any character beyond ASCII may be in a name, except spaces and the quotes that word processors put in.
const WIDE =
  "\\u00a1-\\u1fff\\u2010-\\u2017\\u2020-\\u2027\\u2030-\\u205e\\u2061-\\u2fff\\u3001-\\ufefe\\uff00-\\uffff";
export const NAME = `[A-Za-z_${WIDE}][\\w${WIDE}]*`;
/** The `!` of `a!=b` and the `=` of `:a=>b` belong to the operator. */
const NAME_SUFFIX = "(?:[?!](?!=(?![=~>])))?";
const SETTER_SUFFIX = "=(?![=~>])";
export const NUMBER = "0[xob]\\w*|\\d[\\d_]*(?:\\.\\d[\\d_]*)?(?:[eE][-+]?\\d[\\d_]*)?(?:[iuf]\\d+)?";
export const OPERATOR_NAME = "\\[\\][?=]?|<=>|===?|=~|![=~]?|<[<=]?|>[>=]?|&\\*\\*|&[-+*]|\\*\\*?|//?|[-+%&|^~`]";

const ASSIGNING_OPERATOR = "\\*\\*|//|<<|>>|&&|\\|\\||&\\*\\*|&[-+*]|[-+*/%&|^<>]";
const LONG_PUNCTUATION = "\\{[{%]|%\\}|@\\[|\\.\\.?\\.?|::?|->|=>|<=>|===?|=~|![=~]?|&(?=->)";

/** The build has Moo compile these. */
export const lexemeRules = (): moo.Rules => ({
  word: new RegExp(`[A-Z][\\w${WIDE}]*|${NAME}${NAME_SUFFIX}`),
  number: new RegExp(NUMBER),
  symbol: new RegExp(`:(?:${NAME}(?:${SETTER_SUFFIX}|${NAME_SUFFIX})|(?!\`)(?:${OPERATOR_NAME}))`),
  instanceVar: new RegExp(`@${NAME}`),
  classVar: new RegExp(`@@${NAME}`),
  global: new RegExp(`\\$(?:[~?]|\\d+\\??|${NAME})`),
  punctuation: new RegExp(`${LONG_PUNCTUATION}|(?:${ASSIGNING_OPERATOR})=?|[()[\\]{},;?=~"'\`]`),
  unknown: { match: /[^]/, lineBreaks: true },
});

export function isConstantName(name: string): boolean {
  const code = name.charCodeAt(0);
  return code < 128 ? code >= 65 && code <= 90 : /^[\p{Lu}\p{Lt}]/u.test(name);
}
