import type * as ast from "../../syntax/ast.js";
import { magicValue } from "../../syntax/printer/magic-constants.js";
import type { Span } from "../../syntax/source.js";
import { hasNoValue } from "../../types/type.js";
import { callMethod } from "../calls/call.js";
import { interrupted, literal, nil } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { booleanOf, callOf, globalPath, integerOf } from "../../syntax/synthetic.js";
import type { Global, Literal, TypedNode } from "../typed-tree.js";
import { initializerUnit, readGlobal } from "./constants.js";
import { typeNode } from "./expression.js";

type SimpleLiteral =
  | ast.Nop
  | ast.NilLiteral
  | ast.BoolLiteral
  | ast.NumberLiteral
  | ast.CharLiteral
  | ast.StringLiteral
  | ast.SymbolLiteral
  | ast.StringInterpolation
  | ast.RegexLiteral
  | ast.RangeLiteral
  | ast.MagicConstant;

const REGEX_OPTIONS: ReadonlyMap<string, number> = new Map([
  ["i", 1],
  ["m", 6],
  ["x", 8],
]);

export function typeLiteral(typer: Typer, node: SimpleLiteral): TypedNode {
  const { builtins } = typer.types;
  const { span } = node;
  switch (node.kind) {
    case "Nop":
    case "NilLiteral":
      return nil(typer.types, span);
    case "BoolLiteral":
      return literal(node.value, builtins.bool, span);
    case "CharLiteral":
      return literal(node.codePoint, builtins.char, span);
    case "StringLiteral":
      return literal(node.value, builtins.string, span);
    case "SymbolLiteral":
      return { kind: "Literal", value: node.value, type: builtins.symbol, span, isWritten: true };
    case "NumberLiteral":
      return {
        kind: "Literal",
        value: numberValue(node.value, node.numberKind),
        type: builtins.numberType(node.numberKind),
        span,
        isWritten: true,
      };
    case "StringInterpolation":
      return typeInterpolation(typer, node);
    case "RegexLiteral":
      return typeRegex(typer, node);
    case "RangeLiteral":
      return typeNode(
        typer,
        callOf(globalPath(["Range"], span), "new", [node.from, node.to, booleanOf(node.exclusive, span)], span),
      );
    case "MagicConstant":
      return magicLiteral(typer, node.name, span);
  }
}

export function numberValue(value: string | number | bigint, kind: ast.NumberKind): number | bigint {
  if (kind === "f32") return Math.fround(Number(value));
  return kind === "f64" ? Number(value) : BigInt(value);
}

/** `__LINE__` and its kin, for code at `place`. */
export function magicLiteral({ types: { builtins } }: Typer, name: ast.MagicConstant["name"], place: Span): Literal {
  const value = magicValue(name, place);
  return typeof value === "string"
    ? literal(value, builtins.string, place)
    : literal(BigInt(value), builtins.int32, place);
}

function typeInterpolation(typer: Typer, { parts, span }: ast.StringInterpolation): TypedNode {
  const { string } = typer.types.builtins;
  const texts = parts.map((part) => {
    const value = typeNode(typer, part);
    return value.type === string || hasNoValue(value.type)
      ? value
      : callMethod(typer, null, "__interpolate", [value], part.span);
  });
  return interrupted(texts, span) ?? { kind: "Concatenation", parts: texts, type: string, span };
}

function typeRegex(typer: Typer, node: ast.RegexLiteral): TypedNode {
  const { pattern, span } = node;
  const options = [...new Set(node.options)].reduce((sum, letter) => sum + (REGEX_OPTIONS.get(letter) ?? 0), 0);
  const construction = callOf(globalPath(["Regex"], span), "__literal", [pattern, integerOf(options, span)], span);
  if (pattern.kind !== "StringLiteral") return typeNode(typer, construction);
  // A fixed pattern is compiled once, like a constant.
  const global = typer.memo.get(node, (): Global => {
    const initializer = initializerUnit(
      typer,
      "a regex literal",
      { value: construction, scope: typer.context.scope },
      span,
    );
    return { name: "regex", type: typer.types.untyped, initializer };
  });
  return readGlobal(typer, global, span);
}
