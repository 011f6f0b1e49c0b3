import type { CompileError, Diagnostic } from "../diagnostics/diagnostic.js";
import type { Instance } from "../infer/instance.js";
import { teachError } from "./errors/teach-error.js";
import { Upstream } from "./provenance/upstream.js";
import type { Engine } from "./survey.js";
import { TrapFinder } from "./traps/trap-finder.js";

/** The teaching aid's part in one compilation. */
export class Teacher {
  readonly upstream: Upstream;
  private readonly traps: TrapFinder;
  /** The script, or the REPL's entries so far. */
  private readonly mains: Instance[] = [];

  constructor(private readonly engine: Engine) {
    this.upstream = new Upstream(engine.program, this.mains);
    this.traps = new TrapFinder(engine.program);
  }

  /** Takes note of a script or an entry that has been typed, and gives the warnings that are new. */
  review(main: Instance): Diagnostic[] {
    this.engine.program.types.journal.push(this.mains, main);
    return this.traps.findTraps(main);
  }

  withCause(problem: CompileError): CompileError {
    return teachError(this.engine, this.upstream, problem);
  }
}
