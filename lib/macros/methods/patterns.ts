// The string methods that take a regex.
import { lazy } from "../../lazy.js";
import type { Node } from "../../syntax/ast.js";
import { Pattern } from "../../text/regex/pattern.js";
import { PatternError } from "../../text/regex/tree.js";
import { className, idOf } from "../inspection.js";
import { array, globalPath, hash, NOWHERE, toNode } from "../values.js";
import type { Invocation, MethodTable } from "./invocation.js";

interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match comes first; a group that took no part is null. */
  readonly groups: readonly (string | null)[];
  /** In step with `groups`: a group's name, or else its number. */
  readonly keys: readonly (string | number)[];
}

const OPTION_BITS = [["i", 1], ["m", 6], ["x", 8]] as const;

export const patternMethods = lazy((): MethodTable<string> => ({
  "=~/1": (text, call) => call.args[0].kind === "RegexLiteral" && matchesIn(text, call).length > 0,
  "match/1": (text, call) => matchesIn(text, call).map(captures).at(0) ?? null,
  "scan/1": (text, call) => {
    const element: Node = {
      kind: "Generic",
      span: NOWHERE,
      name: globalPath("Hash"),
      args: Object.values(captureTypes()),
      namedArgs: [],
    };
    return array(matchesIn(text, call).map(captures), element);
  },
  "gsub/2": (text, call) => replaced(text, call, ({ groups, keys }) => {
    return call.string(1).replace(/\\(?:(\d)|k<(\w+)>|\\)/g, (_, digit?: string, name?: string) => {
      if (digit === undefined && name === undefined) return "\\";
      return groups[name === undefined ? Number(digit) : keys.indexOf(name)] ?? "";
    });
  }),
  "gsub/1&": (text, call) => replaced(text, call, ({ groups }) => idOf(call.yield(groups[0], groups))),
}));

export function splitAtPattern(text: string, call: Invocation): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const { start, end, groups } of matchesIn(text, call)) {
    if (start === end && (start === from || start === text.length)) continue;
    pieces.push(text.slice(from, start), ...groups.slice(1).filter((group) => group !== null));
    from = end;
  }
  return [...pieces, text.slice(from)];
}

function replaced(text: string, call: Invocation, replacement: (match: Match) => string): string {
  let [result, from] = ["", 0];
  for (const match of matchesIn(text, call)) {
    result += text.slice(from, match.start) + replacement(match);
    from = match.end;
    call.context.budget.allow(result.length);
  }
  return result + text.slice(from);
}

function captureTypes(): { key: Node; value: Node } {
  const union = (...names: string[]): Node => ({ kind: "Union", span: NOWHERE, types: names.map(globalPath) });
  return { key: union("Int32", "String"), value: union("String", "Nil") };
}

function captures({ groups, keys }: Match): Node {
  return hash(groups.map((group, index) => ({ key: toNode(keys[index]), value: toNode(group) })), captureTypes());
}

function matchesIn(text: string, call: Invocation): Match[] {
  const pattern = patternOf(call);
  const keys: (string | number)[] = pattern.slots.map((_, number) => number);
  for (const [name, numbers] of pattern.tree.names) for (const number of numbers) keys[number] = name;
  const matches: Match[] = [];
  for (let found = pattern.match(text, 0, 0); found; found = found.next()) {
    matches.push({ start: found.start, end: found.end, groups: Array.from(keys.keys(), found.group, found), keys });
  }
  return matches;
}

function patternOf(call: Invocation): Pattern {
  const [regex] = call.args;
  if (regex.kind !== "RegexLiteral") {
    return call.fail(`StringLiteral#${call.node.name} expects a regex, not ${className(regex)}`);
  }
  if (regex.pattern.kind !== "StringLiteral") return call.fail("regex interpolations not yet allowed in macros");
  const options = OPTION_BITS.reduce((bits, [letter, bit]) => (regex.options.includes(letter) ? bits | bit : bits), 0);
  try {
    return new Pattern(regex.pattern.value, options);
  } catch (problem) {
    if (problem instanceof PatternError) call.fail(problem.message);
    throw problem;
  }
}
