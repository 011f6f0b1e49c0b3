import type { Declared } from "../declare/program.js";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { SessionLocal } from "../infer/inference.js";
import type { Instance, Typing } from "../infer/instance.js";
import { forEachNode, reachableInstances } from "../infer/walk.js";
import type { Outcome, TypedValue } from "../run/outcome.js";
import type { Node } from "../syntax/ast.js";
import { failIncomplete } from "../syntax/errors.js";
import { IncompleteInput, parse } from "../syntax/parser.js";
import type { Source } from "../syntax/source.js";
import type { Definition } from "../types/definition.js";
import { displayName } from "../types/names.js";
import { isSubtype } from "../types/subtyping.js";
import type { Type } from "../types/type.js";
import { Compilation } from "./compilation.js";
import { declaredNames, statementsOf } from "./declared-names.js";
import { Execution } from "./execution.js";
import { Interrupt, type Platform } from "./platform.js";

type Locals = ReadonlyMap<string, SessionLocal>;

/** An entry that is typed but has not run. */
export interface TypedEntry {
  readonly root: Node;
  readonly declared: Declared;
  readonly main: Instance;
  readonly locals: Locals;
  readonly warnings: readonly Diagnostic[];
}

export interface AcceptedEntry extends TypedEntry {
  /** The instances that no earlier entry reached, callees first. */
  readonly newInstances: readonly Instance[];
}

export interface Shown {
  readonly kind: "value";
  /** What `inspect` gives. */
  readonly text: string;
  readonly type: Type;
  readonly tag: Type;
}

/** The entry began to run and did not reach its end. */
export type Stopped =
  { readonly kind: "failed"; readonly report: string } | { readonly kind: "exit"; readonly status: number };

export type EntryResult =
  | Shown
  | Stopped
  /** It ends with a declaration, so it has no value to show. */
  | { readonly kind: "declared"; readonly names: readonly string[] }
  | { readonly kind: "incomplete" | "rejected"; readonly diagnostics: readonly Diagnostic[] };

const INSPECTION: Source = { name: "the REPL", text: "result.inspect", isPrelude: true };

/** A program that grows entry by entry. Nothing in it ever runs twice. */
export class Session {
  readonly compilation: Compilation;
  locals: Locals = new Map();
  private readonly execution: Execution;
  /** The types that code which has run can instantiate. */
  private readonly allocated = new Set<Definition>();
  private readonly reached = new WeakSet<Typing>();
  private inspection: Node | null = null;
  private entryCount = 0;

  constructor(platform: Platform, flags: Iterable<string>) {
    const start: Source = { name: "repl", text: "" };
    this.compilation = new Compilation(platform, flags);
    this.execution = new Execution(this.compilation, start, [], true);
    this.compilation.program.hasLiveObjects = (definition): boolean => this.allocated.has(definition);
    // The prelude's own statements come with the first entry, which therefore must be one that is never rolled back.
    this.run(this.typeEntry(start).main);
  }

  /** The next entry's source. It lies in the current directory, for `require`. */
  sourceOf(text: string): Source {
    const name = `entry ${this.entryCount + 1}`;
    return { name, text, path: `${this.compilation.platform.host.files.currentDirectory()}/${name}` };
  }

  /** `onAccepted` is told of the entry before it runs. */
  evaluate(source: Source, onAccepted: (entry: AcceptedEntry) => void): EntryResult {
    let entry: TypedEntry;
    try {
      entry = this.transaction(true, () => this.typeEntry(source));
    } catch (problem) {
      if (!(problem instanceof CompileError)) throw problem;
      if (problem instanceof IncompleteInput) return { kind: "incomplete", diagnostics: problem.diagnostics };
      this.entryCount++;
      return { kind: "rejected", diagnostics: problem.diagnostics };
    }
    this.entryCount++;
    onAccepted({ ...entry, newInstances: this.noteReached(entry.main) });

    let outcome: ReturnType<Session["run"]> | undefined;
    try {
      outcome = this.run(entry.main);
    } finally {
      this.locals = outcome?.kind === "value" ? entry.locals : this.localsAfterFailure(entry.locals);
    }
    if (outcome.kind !== "value") return outcome;
    const names = declaredNames(entry.root, entry.declared);
    if (names) return { kind: "declared", names };
    const last = {
      variable: { name: "_", type: entry.main.type, captured: false, persistent: true },
      type: entry.main.type,
    };
    this.execution.runtime.setVariable(last.variable, outcome.value, last.type);
    this.locals = new Map(this.locals).set("_", last);
    return this.show(last);
  }

  /** Types code as if it were the next entry, lets `use` look at it, and leaves no trace. Throws a CompileError. */
  speculate<Result>(source: Source, use: (entry: TypedEntry) => Result): Result {
    return this.transaction(false, () => use(this.typeEntry(source)));
  }

  /** Throws a CompileError, which is an IncompleteInput when more text could mend it. */
  parse(source: Source): Node {
    const locals = [...this.locals.keys()].filter((name) => name !== "_");
    return this.compilation.guarded(source, () => parse(source, { locals, flags: this.compilation.flags }));
  }

  /** Runs `inspect` on a variable's value. */
  show(local: SessionLocal): Shown | Stopped {
    const { program, inference, flags } = this.compilation;
    const { tag } = this.execution.runtime.variable(local.variable);
    const node = (this.inspection ??= parse(INSPECTION, { locals: ["result"], flags }));
    // Typed for the runtime type alone, so that the other members of a union cost nothing.
    const locals = new Map([["result", { variable: local.variable, type: tag }]]);
    try {
      const { instance } = this.transaction(true, () =>
        this.compilation.guarded(INSPECTION, () =>
          inference.inferEntry(program.declare(node, locals.keys()), node.span, locals),
        ),
      );
      const outcome = this.run(instance);
      return outcome.kind === "value" ? { kind: "value", text: String(outcome.value), type: local.type, tag } : outcome;
    } catch (problem) {
      if (!(problem instanceof CompileError)) throw problem;
      return {
        kind: "value",
        text: `#<${displayName(tag)}, whose inspect does not compile: ${problem.message}>`,
        type: local.type,
        tag,
      };
    }
  }

  /** Runs the `at_exit` handlers, and gives the exit status. */
  finish(status: number): number {
    return this.execution.finish(status, null);
  }

  private typeEntry(source: Source): TypedEntry {
    const { program, inference } = this.compilation;
    const root = this.parse(source);
    const last = statementsOf(root).at(-1);
    if (last?.kind === "Annotation")
      failIncomplete("misplaced-construct", "nothing follows this annotation", last.span);
    return this.compilation.guarded(source, () => {
      const declared = program.declare(root, this.locals.keys());
      const { instance: main, locals } = inference.inferEntry(declared, root.span, this.locals);
      return { root, declared, main, locals, warnings: this.compilation.takeWarnings(main) };
    });
  }

  private transaction<Result>(keeps: boolean, work: () => Result): Result {
    const {
      types: { journal },
      warnings,
    } = this.compilation.program;
    let isKept = false;
    journal.begin();
    try {
      const result = work();
      isKept = keeps;
      return result;
    } finally {
      if (isKept) journal.commit();
      else journal.rollBack();
      warnings.length = 0;
    }
  }

  private noteReached(main: Instance): Instance[] {
    const fresh = reachableInstances(main, ({ typing }) => !this.reached.has(typing));
    for (const { typing } of fresh) {
      this.reached.add(typing);
      if (typing.body)
        forEachNode(typing.body, (node) => node.kind === "Allocate" && this.allocated.add(node.type.definition));
    }
    return fresh;
  }

  private run(instance: Instance): ({ readonly kind: "value" } & TypedValue) | Stopped {
    let outcome: Outcome;
    try {
      outcome = this.execution.run(instance);
    } catch (problem) {
      if (!(problem instanceof Interrupt)) throw problem;
      outcome = { kind: "interrupted" };
    }
    if (outcome.kind === "value" || outcome.kind === "exit") return outcome;
    return { kind: "failed", report: outcome.kind === "interrupted" ? "Interrupted\n" : outcome.report };
  }

  /** The entry stopped somewhere, so each variable takes the type, from before or after, that its value really has. */
  private localsAfterFailure(after: Locals): Locals {
    const { types } = this.compilation.program;
    return new Map(
      [...after].map(([name, { variable, type }]) => {
        const { tag } = this.execution.runtime.variable(variable);
        const fitting = [this.locals.get(name)?.type, type].find(
          (candidate) => candidate && isSubtype(types, tag, candidate),
        );
        return [name, { variable, type: fitting ?? tag }];
      }),
    );
  }
}
