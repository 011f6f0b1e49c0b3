import type { ArrayLiteral, HashLiteral, Node, ProcLiteral } from "../../syntax/ast.js";
import type { Definition } from "../../types/definition.js";
import { merge } from "../../types/merging.js";
import type { Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";

export interface Guessing {
  readonly state: Declarations;
  guess(node: Node): Type | null;
  /** The type that a type expression names; null when it names none. */
  written(node: Node): Type | null;
}

export function guessLiteral(guessing: Guessing, node: Node): Type | null {
  const { types } = guessing.state;
  const { builtins } = types;
  switch (node.kind) {
    case "Nop": case "NilLiteral": return builtins.nil;
    case "BoolLiteral": return builtins.bool;
    case "NumberLiteral": return builtins.numberType(node.numberKind);
    case "CharLiteral": return builtins.char;
    case "StringLiteral": case "StringInterpolation": return builtins.string;
    case "SymbolLiteral": return builtins.symbol;
    case "MagicConstant": return node.name.endsWith("LINE__") ? builtins.int32 : builtins.string;
    case "RegexLiteral": return libraryType(guessing, "Regex")?.type ?? null;
    case "RangeLiteral":
      return instance(guessing, libraryType(guessing, "Range"), [guessing.guess(node.from), guessing.guess(node.to)]);
    case "TupleLiteral":
      return instance(guessing, builtins.tuple, node.elements.map((element) => guessing.guess(element)));
    case "NamedTupleLiteral":
      return instance(
        guessing,
        builtins.namedTuple,
        node.entries.map(({ value }) => guessing.guess(value)),
        node.entries.map(({ name }) => name),
      );
    case "ArrayLiteral": return guessCollection(guessing, node, builtins.array, node.of && [node.of], [node.elements]);
    case "HashLiteral": {
      const columns = [node.entries.map(({ key }) => key), node.entries.map(({ value }) => value)];
      return guessCollection(
        guessing,
        node,
        libraryType(guessing, "Hash"),
        node.of && [node.of.key, node.of.value],
        columns,
      );
    }
    case "ProcLiteral": return guessProc(guessing, node);
    default: return null;
  }
}

function guessCollection(
  guessing: Guessing,
  node: ArrayLiteral | HashLiteral,
  usual: Definition | null,
  of: readonly Node[] | null,
  columns: readonly (readonly Node[])[],
): Type | null {
  if (of) return instance(guessing, usual, of.map((part) => guessing.written(part)));
  const container = node.container && guessing.written(node.container);
  if (node.container && !(container?.kind === "nominal" && container.bare)) return container;
  const generic = container?.kind === "nominal" ? container.definition : usual;
  if (generic?.typeParams.length !== columns.length) return null;
  return instance(guessing, generic, columns.map((column) => {
    const guesses = column.map((element) => guessing.guess(element));
    return guesses.length > 0 && isComplete(guesses) ? merge(guessing.state.types, guesses) : null;
  }));
}

function guessProc(guessing: Guessing, { def }: ProcLiteral): Type | null {
  const parts = [...def.params.map((param) => param.restriction), def.returnType];
  return instance(guessing, guessing.state.types.builtins.proc, parts.map((part) => part && guessing.written(part)));
}

function instance(
  { state }: Guessing,
  generic: Definition | null,
  args: readonly (Type | null)[],
  keys: readonly string[] | null = null,
): Type | null {
  return generic && isComplete(args)
    ? state.types.instantiate(
        generic,
        args.map((arg) => state.types.virtualOf(arg)),
        keys,
      )
    : null;
}

export function isComplete(guesses: readonly (Type | null)[]): guesses is readonly Type[] {
  return !guesses.includes(null);
}

function libraryType({ state }: Guessing, name: string): Definition | null {
  const meaning = state.contentsOf(state.types.main).names.get(name)?.meaning;
  return meaning?.kind === "nominal" ? meaning.definition : null;
}
