// The public API. All that is exported here keeps working in later releases; nothing else in lib/ is promised.
import { fileURLToPath } from "node:url";
import { installedPrelude } from "./cli/installation.js";
import { createNodeHost as createUnbufferedHost } from "./cli/node-host.js";
import { CompileError } from "./diagnostics/diagnostic.js";
import { type Report, reportOf } from "./diagnostics/render/report.js";
import type { Host } from "./host.js";
import { buffered } from "./hosts/buffering.js";
import { createMemoryHost } from "./hosts/memory-host.js";
import { type Analysis, analyze } from "./pipeline/compilation.js";
import { execute } from "./pipeline/execution.js";
import type { Platform } from "./pipeline/platform.js";
import { Session } from "./pipeline/session.js";
import { sourceOfText } from "./pipeline/sources.js";
import { displayName } from "./types/names.js";

export type { Report, ReportedEdit } from "./diagnostics/render/report.js";
export { type FileInfo, type FileSystem, type Host, HostError } from "./host.js";
export { createMemoryHost, type MemoryHost, type MemoryHostOptions } from "./hosts/memory-host.js";

export interface Options {
  /** The program's whole world. By default a fresh memory host, so that it touches nothing. */
  readonly host?: Host;
  /** As with `-D`. */
  readonly flags?: readonly string[];
}

export interface ScriptOptions extends Options {
  /** The name in diagnostics, and the place from which relative `require`s start. */
  readonly filename?: string;
  /** `ARGV` */
  readonly args?: readonly string[];
}

export interface RunResult {
  /** As on the command line: 1 for an error or an unhandled exception. */
  readonly status: number;
  readonly diagnostics: readonly Report[];
}

export type Evaluation = { readonly diagnostics: readonly Report[] } &
  /** `value` is what `inspect` gives; `tag` is the runtime type. */
  (
    | { readonly kind: "value"; readonly value: string; readonly type: string; readonly tag: string }
    | { readonly kind: "declared" | "incomplete" | "rejected" }
    | { readonly kind: "failed"; readonly report: string }
    | { readonly kind: "exit"; readonly status: number }
  );

export interface Evaluator {
  /** Takes one entry, as the REPL does. An incomplete or rejected entry changes nothing. */
  evaluate(code: string): Evaluation;
}

const prelude = installedPrelude(fileURLToPath(new URL("../..", import.meta.url)));

/** The real files, standard streams and environment. */
export function createNodeHost(): Host {
  return buffered(createUnbufferedHost());
}

/** Types a script without running it. */
export function check(code: string, options: ScriptOptions = {}): readonly Report[] {
  return withAnalysis(code, options, () => 0).diagnostics;
}

/** Runs a script; what it prints goes to the host. */
export function run(code: string, options: ScriptOptions = {}): RunResult {
  return withAnalysis(code, options, (analysis) => execute(analysis, options.args ?? []));
}

export function createEvaluator(options: Options = {}): Evaluator {
  const platform = platformOf(options);
  const session = new Session(platform, options.flags ?? []);
  const evaluate = (code: string): Evaluation => {
    const diagnostics: Report[] = [];
    const result = session.evaluate(session.sourceOf(code), ({ warnings }) =>
      diagnostics.push(...warnings.map(reportOf)),
    );
    switch (result.kind) {
      case "value":
        return {
          kind: "value",
          value: result.text,
          type: displayName(result.type),
          tag: displayName(result.tag),
          diagnostics,
        };
      case "incomplete":
      case "rejected":
        return { kind: result.kind, diagnostics: result.diagnostics.map(reportOf) };
      case "declared":
        return { kind: "declared", diagnostics };
      default:
        return { ...result, diagnostics };
    }
  };
  return { evaluate: (code) => flushing(platform, () => evaluate(code)) };
}

function withAnalysis(code: string, options: ScriptOptions, use: (analysis: Analysis) => number): RunResult {
  const platform = platformOf(options);
  const name = options.filename ?? "main.cr";
  const path = name.startsWith("/") ? name : `${platform.host.files.currentDirectory().replace(/\/$/, "")}/${name}`;
  return flushing(platform, () => {
    try {
      const analysis = analyze(platform, { ...sourceOfText(name, code), path }, options.flags ?? []);
      return { status: use(analysis), diagnostics: analysis.warnings.map(reportOf) };
    } catch (problem) {
      if (!(problem instanceof CompileError)) throw problem;
      return { status: 1, diagnostics: problem.diagnostics.map(reportOf) };
    }
  });
}

function platformOf({ host = createMemoryHost() }: Options): Platform {
  return { host, prelude };
}

function flushing<Result>({ host }: Platform, work: () => Result): Result {
  try {
    return work();
  } finally {
    host.flush();
  }
}
