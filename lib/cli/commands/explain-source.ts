import { analyze } from "../../pipeline/compilation.js";
import { readingsOf } from "../../pipeline/readings.js";
import type { Case } from "../../syntax/ast.js";
import { lineStarts, type Source, type Span, writtenSpan } from "../../syntax/source.js";
import { explainCases } from "../../teach/cases/explain.js";
import { Page } from "../../teach/layout/page.js";
import { coversLine } from "../../teach/places.js";
import { surveyOf } from "../../teach/survey.js";
import { explainPlace } from "../../teach/why/explain-place.js";
import { nodesOfKind } from "../../teach/written-code.js";
import type { Invocation } from "../invocation.js";
import { UsageError } from "../options.js";

/** `FILE`, `FILE:LINE` or `FILE:LINE:COL`, read and checked. */
export interface Location {
  readonly source: Source;
  readonly line: number | null;
  readonly column: number | null;
}

export function locationOf(invocation: Invocation): Location {
  const operand = invocation.firstOperand("FILE");
  if (invocation.operands.length > 1) throw new UsageError(`unexpected operand '${invocation.operands[1]}'`);
  const match = invocation.host.files.info(operand, true) ? null : /^(.+?):(\d+)(?::(\d+))?$/s.exec(operand);
  const source = invocation.source(match?.[1] ?? operand);
  const [line, column] = [match?.[2], match?.[3]].map((digits) => (digits === undefined ? null : Number(digits)));
  const count = source.text.replace(/\n$/, "").split("\n").length;
  if (line !== null && (line < 1 || line > count)) {
    throw new UsageError(`${source.name} has no line ${line}; its last is ${count}`);
  }
  return { source, line, column };
}

export function explainSource(invocation: Invocation): number {
  const { source, line, column } = locationOf(invocation);
  const page = new Page(invocation.style("stdout"));
  if (line !== null && column !== null) {
    const place = characterAt(source, line, column);
    const { compilation, main } = invocation.analyze(source);
    if (!explainPlace(page, surveyOf(compilation, [main]), place)) {
      page.say(`Nothing at ${source.name}:${line}:${column} has a type. It is no expression, or no call reaches it.`);
    }
  } else explainCasesIn(page, invocation, source, line);
  invocation.print(page.text);
  return 0;
}

function explainCasesIn(page: Page, invocation: Invocation, source: Source, line: number | null): void {
  let written: Case[] = [];
  const readings = readingsOf(invocation.system, invocation.flags, (platform, flags) => {
    const { compilation, main, root } = analyze(platform, source, flags);
    written = nodesOfKind(root, "Case");
    return surveyOf(compilation, [main]);
  });
  const innermost = line === null ? undefined : written.findLast(({ span }) => coversLine(span, line));
  const isWanted = ({ span }: Case): boolean => {
    if (innermost) return span.source === source && span.start === innermost.span.start;
    return writtenSpan(span).source === source && (line === null || coversLine(span, line));
  };
  if (explainCases(page, readings, written, isWanted) > 0) return;
  page.say(`There is no \`case\` ${line === null ? "in" : `at line ${line} of`} ${source.name}.`);
  page.say("`loupe explain FILE:LINE:COL` explains the type of any expression, and `loupe types FILE` shows them all.");
}

function characterAt(source: Source, line: number, column: number): Span {
  const lineStart = lineStarts(source)[line - 1];
  const characters = Array.from(source.text.slice(lineStart).split("\n", 1)[0]);
  if (column < 1 || column > characters.length) {
    throw new UsageError(`line ${line} of ${source.name} has no column ${column}`);
  }
  const start = lineStart + characters.slice(0, column - 1).join("").length;
  return { source, start, end: start + characters[column - 1].length };
}
