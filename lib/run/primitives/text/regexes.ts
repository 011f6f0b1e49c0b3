// The primitives of Regex and Regex::MatchData.
import { lazy } from "../../../lazy.js";
import { unitWidthAt } from "../../../text/code-points.js";
import { inspectText } from "../../../text/escapes.js";
import { type Match, Pattern } from "../../../text/regex/pattern.js";
import { PatternError } from "../../../text/regex/tree.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import type { Integer } from "../../values.js";
import { listing, pure, remembering } from "./adapters.js";

function compile(source: string, options: number): Pattern | string {
  try {
    return new Pattern(source, options);
  } catch (error) {
    if (error instanceof PatternError) return error.message;
    throw error;
  }
}

/** Fills in `\1`, `\k<name>` and `\\`. */
function expand(services: Services, template: string, match: Match): string {
  return template.replace(/\\(?:(\d)|k<([^>]*)(>?)|\\)/g, (_, digit?: string, name?: string, closer?: string) => {
    if (digit !== undefined) return match.group(Number(digit)) ?? "";
    if (name === undefined) return "\\";
    if (closer === "") services.raise("ArgumentError", "Missing ending '>' for '\\\\k<...");
    return match.named(name) ?? services.raise("IndexError", `Undefined group name reference: ${inspectText(name)}`);
  });
}

function replace(subject: string, first: Match | null, isGlobal: boolean, textFor: (match: Match) => string): string {
  let result = "";
  let done = 0;
  for (let match = first; match; match = isGlobal ? match.next() : null) {
    result += subject.slice(done, match.start) + textFor(match);
    done = match.end;
  }
  return result + subject.slice(done);
}

/** Captured groups are parts too. A `limit` of 0 means none. */
function split(subject: string, first: Match | null, limit: number): string[] {
  const parts: string[] = [];
  let done = 0;
  let count = 1;
  let searched = 0;
  for (let match = first; match && count !== limit; match = match.next()) {
    const isEmpty = match.start === match.end;
    // An empty match ends no part where the search began.
    const isSkipped = isEmpty && (match.start === done || searched === subject.length);
    searched = isEmpty ? match.end + unitWidthAt(subject, match.end) : match.end;
    if (isSkipped) continue;
    parts.push(subject.slice(done, match.start));
    for (let number = 1; number <= match.groupCount; number++) {
      const captured = match.group(number);
      if (captured !== null) parts.push(captured);
    }
    done = match.end;
    count++;
  }
  parts.push(subject.slice(done));
  return parts;
}

export const regexPrimitives = lazy((): PrimitiveTable => ({
  "regex.compile": ({ services }) => {
    // The key is the options, one space and the source.
    const compiled = remembering((key) => compile(key.slice(key.indexOf(" ") + 1), parseInt(key, 10)));
    return (source: string, options: Integer) => {
      const pattern = compiled(`${options} ${source}`);
      return typeof pattern === "string" ? services.raise("ArgumentError", pattern) : pattern;
    };
  },
  "regex.error": pure((source: string) => {
    const pattern = compile(source, 0);
    return typeof pattern === "string" ? pattern : null;
  }),
  "regex.group_count": pure((pattern: Pattern) => pattern.slots.length - 1),
  "regex.group_names": listing(({ slots, tree }: Pattern) =>
    slots.map((_, number) => [...tree.names].find(([, numbers]) => numbers.includes(number))?.[0] ?? null)),
  "regex.match": pure((pattern: Pattern, subject: string, unit: number, options: number) =>
    unit < 0 ? null : pattern.match(subject, unit, options)),
  "regex.matches": pure((pattern: Pattern, subject: string, unit: number, options: number) =>
    unit >= 0 && pattern.matches(subject, unit, options)),
  "regex.replace": ({ services }) =>
    (pattern: Pattern, subject: string, options: number, template: string, expands: boolean, isGlobal: boolean) => {
      const isFixed = !expands || !template.includes("\\");
      const replacement = (match: Match): string => (isFixed ? template : expand(services, template, match));
      return replace(subject, pattern.match(subject, 0, options), isGlobal, replacement);
    },
  "regex.split": listing((pattern: Pattern, subject: string, options: number, limit: number) =>
    split(subject, pattern.match(subject, 0, options), limit)),
  "regex.escape": pure((text: string) => text.replace(/[ .\\+*?[^\]$(){}=!<>|:-]/g, "\\$&")),

  "match.next": pure((match: Match) => match.next()),
  "match.group": pure((match: Match, number: number) =>
    match.group(number < 0 ? number + match.groupCount + 1 : number)),
  "match.named": pure((match: Match, name: string) => match.named(name)),
  "match.start": pure((match: Match, number: number) => (number === 0 ? match.start : match.span(number)?.[0] ?? -1)),
  "match.end": pure((match: Match, number: number) => (number === 0 ? match.end : match.span(number)?.[1] ?? -1)),
}));
