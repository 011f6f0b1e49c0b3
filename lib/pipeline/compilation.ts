import { createProgram } from "../declare/create-program.js";
import type { Scope } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { Inference } from "../infer/inference.js";
import type { Instance } from "../infer/instance.js";
import { applyProposals, flagsNamed } from "../proposals/proposals.js";
import type { Node } from "../syntax/ast.js";
import { parse } from "../syntax/parser.js";
import type { Source } from "../syntax/source.js";
import { Teacher } from "../teach/teacher.js";
import { guarded, type Platform } from "./platform.js";
import { startOf } from "./sources.js";

/** One program's declarations and types, as a script or a REPL session builds them up. */
export class Compilation {
  /** The stages read it live, so the REPL can change it. */
  readonly flags: Set<string>;
  readonly program: Program;
  readonly inference: Inference;
  readonly teacher: Teacher;

  constructor(
    readonly platform: Platform,
    flags: Iterable<string>,
  ) {
    this.flags = new Set([...flags].flatMap(flagsNamed));
    this.program = createProgram({ host: platform.host, flags: this.flags, prelude: platform.prelude });
    this.inference = new Inference(this.program);
    this.teacher = new Teacher(this);
    applyProposals(this.program, this.inference.hooks);
  }

  get topLevel(): Scope {
    return { owner: this.program.types.main.type, self: null, freeVars: new Map() };
  }

  setFlag(name: string, isOn: boolean): void {
    for (const flag of flagsNamed(name)) this.flags[isOn ? "add" : "delete"](flag);
    applyProposals(this.program, this.inference.hooks);
    this.inference.forgetAll();
  }

  guarded<Result>(source: Source, work: () => Result): Result {
    return guarded(
      this.platform,
      () => this.inference.currentSpan ?? startOf(source),
      () => {
        try {
          return work();
        } catch (problem) {
          throw problem instanceof CompileError ? this.teacher.withCause(problem) : problem;
        }
      },
    );
  }

  /** The warnings that have come up since the last call, with those about the code that `main` reaches. */
  takeWarnings(main: Instance): Diagnostic[] {
    return [...this.program.warnings.splice(0), ...this.teacher.review(main)];
  }
}

/** A script that is declared and typed, and ready to be run or explained. */
export interface Analysis {
  readonly compilation: Compilation;
  readonly source: Source;
  readonly root: Node;
  readonly main: Instance;
  readonly warnings: readonly Diagnostic[];
}

export function parseScript(platform: Platform, source: Source, flags: Iterable<string>): Node {
  return guarded(
    platform,
    () => startOf(source),
    () => parse(source, { flags: new Set([...flags].flatMap(flagsNamed)) }),
  );
}

/** Throws a CompileError for a syntax or type error. */
export function analyze(platform: Platform, source: Source, flags: Iterable<string>): Analysis {
  const compilation = new Compilation(platform, flags);
  const root = parseScript(platform, source, compilation.flags);
  return compilation.guarded(source, () => {
    const main = compilation.inference.inferMain(compilation.program.declare(root, []), root.span);
    return { compilation, source, root, main, warnings: compilation.takeWarnings(main) };
  });
}
