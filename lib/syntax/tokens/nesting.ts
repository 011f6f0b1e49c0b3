// The stack of open constructs. The grammar sees to it that they match; the layer needs them for scopes and spacing.
import { MAX_NESTING, failTooNested } from "../limits.js";
import type { MacroTextScanner } from "./macro-text.js";
import { Scope } from "./scope.js";
import type { StringScanner } from "./strings.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

/** What a def's body tells about the def. */
export interface DefFacts {
  yieldArity: number | null;
  mentionsMacroType: boolean;
}

export class Frame {
  readonly depth: number;
  scope: Scope;
  def: DefFacts | null;
  /** Inside `{{ }}` or `{% %}`. */
  inMacro: boolean;
  /** A ` : ` here belongs to a `?` and declares nothing. */
  inTernary: boolean;
  /** Inside the value of a constant. */
  inConstant: boolean;
  /** For the bare arguments of a call, the token that names it, unless a `&.` has given the call its block. */
  callee: Token | null = null;
  /** The first token of a `{% %}` tag. */
  tagKeyword: TokenType | null = null;
  /** Present while the frame's content is macro text. */
  text: MacroTextScanner | null = null;
  /** The string that resumes after this interpolation. */
  string: StringScanner | null = null;

  constructor(readonly opener: Token | null, readonly type: TokenType, readonly parent: Frame | null) {
    this.depth = parent === null ? 0 : parent.depth + 1;
    this.scope = parent === null ? new Scope(null) : parent.scope;
    this.def = parent && parent.def;
    this.inMacro = parent !== null && parent.inMacro;
    this.inTernary = parent !== null && parent.inTernary;
    this.inConstant = parent !== null && parent.inConstant;
  }
}

type Effect = "open" | "openBrackets" | "openBlock" | "openDef" | "openType" | "openTag" | "close";

const OPEN_ON_THE_RIGHT: ReadonlySet<TokenType> = new Set<TokenType>([
  "assign", "multiAssign", "operatorAssign", "prefix", "beginlessRange", "ternary?", "declared", "of", "visibility",
]);

const effectEntries: readonly (readonly [Effect, readonly TokenType[]])[] = [
  ["open", [...OPEN_ON_THE_RIGHT, "args", "with", "alias", "if", "unless", "loop", "case", "select", "begin", "for"]],
  ["openBrackets", ["(", "call(", "[", "{", "@[", "keys{", "stringHead"]],
  ["openBlock", ["block{", "do", "proc->", "typeof"]],
  ["openDef", ["def", "bodilessDef", "fun", "bodilessFun"]],
  ["openType", ["class", "struct", "union", "module", "enum", "annotation", "lib", "interface", "macro"]],
  ["openTag", ["{{", "{%"]],
  ["close", ["close", ")", "]", "annotation]", "}", "}}", "stringTail", "end"]],
];
const effects = new Map(effectEntries.flatMap(([effect, types]) => types.map((type) => [type, effect] as const)));

/** The innermost open construct after `token`. */
export function frameAfter(token: Token, previous: Token): Frame {
  const { frame, type } = token;
  const effect = effects.get(type);
  // In `puts (1..3).map do`, the leading parenthesis gives the `do` to `map`.
  if (type === "(" && frame.type === "args" && previous === frame.opener) frame.callee = null;
  if (effect === undefined) {
    if (type === "ternary:") frame.inTernary = frame.parent?.inTernary ?? false;
    // In `foo &.each do`, `foo` has its block, so the `do` is for `each`.
    if (type === "shortBlock&") frame.callee = null;
    return frame;
  }
  // The `end` of `{% end %}` closes the text around its tag, and only at `%}`.
  if (effect === "close") return type === "end" && frame.type === "{%" ? frame : (frame.parent ?? frame);
  const opened = new Frame(token, type, frame);
  if (opened.depth > MAX_NESTING) failTooNested(token.span);
  prepare(opened, effect, previous);
  return opened;
}

function prepare(frame: Frame, effect: Effect, previous: Token): void {
  switch (effect) {
    case "open":
      if (frame.type === "args" && (previous.type === "name" || previous.type === "methodName")) {
        frame.callee = previous;
      }
      if (frame.type === "ternary?") frame.inTernary = true;
      if (frame.type === "assign" && !frame.inMacro) prepareInitializer(frame, previous);
      return;
    case "openBlock":
      frame.scope = new Scope(frame.scope);
      return;
    case "openDef":
      frame.scope = new Scope(null);
      frame.def = { yieldArity: null, mentionsMacroType: false };
      break;
    case "openType":
      // The body of a type runs in place, and shares the variables of the code around it.
      if (frame.type === "macro") frame.scope = new Scope(null);
      break;
    case "openTag":
      // The tags of one macro share their variables, and ordinary code never sees them.
      if (!frame.parent?.text) frame.scope = new Scope(frame.scope);
      frame.inMacro = true;
      break;
    default:
  }
  frame.inTernary = false;
}

/** The value of a constant, or of `@a` or `@@a` outside a def, is computed elsewhere and sees no local variables. */
function prepareInitializer(frame: Frame, target: Token): void {
  const isVariable = frame.def === null && (target.type === "instanceVar" || target.type === "classVar");
  if (target.type === "const") frame.inConstant = true;
  if (target.type === "const" || isVariable) frame.scope = new Scope(null);
}

/** The innermost frame that is more than a part of an expression. */
export function enclosingConstruct(frame: Frame): Frame {
  let outer = frame;
  while (outer.parent !== null && OPEN_ON_THE_RIGHT.has(outer.type)) outer = outer.parent;
  return outer;
}
