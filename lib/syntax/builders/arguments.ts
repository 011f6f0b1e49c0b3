import { fail } from "../../diagnostics/diagnostic.js";
import type { Block, BlockParam, NamedArgument, Node } from "../ast.js";
import type { Span } from "../source.js";
import { mayNameParameter } from "../tokens/keywords.js";
import type { Token } from "../tokens/token.js";
import { NONE, checkDistinct, nop } from "./nodes.js";

export interface Arguments {
  readonly args: readonly Node[];
  readonly namedArgs: readonly NamedArgument[];
  readonly block: Block | null;
  readonly blockArg: Node | null;
  readonly hasParentheses: boolean;
}

interface PassedBlock { readonly kind: "PassedBlock"; readonly value: Node }
export type Argument = Node | PassedBlock;

export const SHORT_BLOCK_PARAMETER = "__arg0";
export const NO_ARGUMENTS: Arguments = {
  args: NONE,
  namedArgs: NONE,
  block: null,
  blockArg: null,
  hasParentheses: false,
};

export function splat(span: Span, value: Node): Node {
  return { kind: "Splat", span, value };
}

export function doubleSplat(span: Span, value: Node): Node {
  return { kind: "DoubleSplat", span, value };
}

export function namedArgument(span: Span, label: Token, value: Node): NamedArgument {
  if (label.text === "") {
    fail(
      "invalid-argument",
      label.frame.type === "{" ? "named tuple name cannot be empty" : "named argument cannot have an empty name",
      label.span,
    );
  }
  return { kind: "NamedArgument", span, name: label.text, value };
}

export function passedBlock(_span: Span, value: Node): PassedBlock {
  return { kind: "PassedBlock", value };
}

export function shortBlock(span: Span, body: Node): Block {
  return { kind: "Block", span, params: [{ name: SHORT_BLOCK_PARAMETER, span, splat: false, unpack: null }], body };
}

export function parenthesizedArguments(_span: Span, list: readonly Argument[] | null): Arguments {
  return sortArguments(list ?? NONE, true);
}

export function bareArguments(_span: Span, list: readonly Argument[]): Arguments {
  return sortArguments(list, false);
}

export function sortArguments(list: readonly Argument[], hasParentheses: boolean): Arguments {
  const args: Node[] = [];
  const namedArgs: NamedArgument[] = [];
  let block: Block | null = null;
  let blockArg: Node | null = null;
  for (const argument of list) {
    if (argument.kind === "PassedBlock") blockArg = argument.value;
    else if (argument.kind === "Block") block = argument;
    else if (argument.kind === "NamedArgument") namedArgs.push(argument);
    else {
      checkOrder(argument, args.at(-1), namedArgs.length > 0);
      args.push(argument);
    }
  }
  checkDistinct(namedArgs, "invalid-argument", "duplicated named argument");
  return { args, namedArgs, block, blockArg, hasParentheses };
}

function checkOrder({ kind, span }: Node, previous: Node | undefined, afterNamed: boolean): void {
  if (afterNamed) {
    fail(
      "invalid-argument",
      `expected named argument, not ${span.source.text.slice(span.start, span.end).split("\n")[0]}`,
      span,
    );
  }
  if (previous?.kind !== "DoubleSplat" || kind === "DoubleSplat") return;
  fail("invalid-argument", `${kind === "Splat" ? "splat" : "argument"} not allowed after double splat`, span);
}

export function withBlock(_span: Span, given: Arguments | null, block: Block): Arguments {
  if (given?.block) fail("invalid-argument", "block already specified with &", block.span);
  if (given?.blockArg) fail("invalid-argument", "can't use captured and non-captured blocks together", block.span);
  const { args, namedArgs, hasParentheses } = given ?? NO_ARGUMENTS;
  return { args, namedArgs, block, blockArg: null, hasParentheses };
}

export function block(span: Span, params: readonly BlockParam[] | null, body: Node | null): Block {
  if (params !== null && (params.length > 1 || params[0].unpack)) {
    checkSplats(params);
    checkDistinct(params.flatMap(leaves), "invalid-parameter", "duplicated block parameter name");
  }
  return { kind: "Block", span, params: params ?? NONE, body: body ?? nop(span) };
}

function leaves(param: BlockParam): BlockParam[] {
  return param.unpack?.flatMap(leaves) ?? [param];
}

function checkSplats(params: readonly BlockParam[]): void {
  const second = params.filter((param) => param.splat).at(1);
  if (second) fail("invalid-parameter", "splat block parameter already specified", second.span);
}

export function blockParameter(span: Span, { text }: Token): BlockParam {
  if ((text !== "_" && !mayNameParameter(text)) || text.startsWith("@")) {
    fail("invalid-parameter", `cannot use '${text}' as a block parameter name`, span);
  }
  return { name: text, span, splat: false, unpack: null };
}

export function splatBlockParameter(span: Span, name: Token): BlockParam {
  return { ...blockParameter(span, name), splat: true };
}

export function unpackedBlockParameter(span: Span, unpack: readonly BlockParam[]): BlockParam {
  checkSplats(unpack);
  return { name: "", span, splat: false, unpack };
}
