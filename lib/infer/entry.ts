import type { Changes, Declared } from "../declare/program.js";
import type { Span } from "../syntax/source.js";
import { isSubtype } from "../types/subtyping.js";
import type { Type } from "../types/type.js";
import { typeBody } from "./body.js";
import { assignVariable } from "./expressions/variables.js";
import { read, sequence } from "./nodes.js";
import { localFor } from "./state/local.js";
import { Memo } from "./state/memo.js";
import type { Typer } from "./state/typer.js";
import type { Outcome, Unit } from "./state/unit.js";
import type { World } from "./state/world.js";
import { bodyContext, typeTopLevel } from "./top-level.js";
import type { TypedNode, Variable } from "./typed-tree.js";

/** A REPL variable between two entries. */
export interface SessionLocal {
  readonly variable: Variable;
  readonly type: Type;
}

export type SessionLocals = ReadonlyMap<string, SessionLocal>;

/** Drops the instances that a batch of declarations has made wrong. */
export function applyChanges({ solver }: World, { methodNames, constantNames, reshaped }: Changes): void {
  // A class's first subclass makes its every mention virtual, which no record of dependencies can follow.
  if (reshaped.size > 0) return solver.dropAll();
  for (const name of [...methodNames, ...constantNames]) solver.dropWatchers(name);
  if (methodNames.has("initialize")) solver.dropWatchers("new");
}

/** Types one REPL entry, which starts with the variables that the last one left. */
export class Entry {
  after: SessionLocals = new Map();
  /** Captured variables that this entry gives another type. The old procs keep the old variable. */
  private readonly shadowed = new Set<string>();

  constructor(
    private readonly world: World,
    private readonly declared: Declared,
    private readonly before: SessionLocals,
  ) {}

  type(unit: Unit): Outcome {
    const { world } = this;
    for (;;) {
      let last!: Typer;
      const outcome = typeBody(world, unit, bodyContext(world.types, world.types.main), (typer) => {
        last = typer;
        typer.keepsVariables = true;
        const steps = [...this.before].flatMap(([name, local]) => this.restore(typer, name, local, unit.span));
        return {
          self: null,
          params: [],
          body: sequence([...steps, typeTopLevel(typer, this.declared, unit.span)], unit.span),
        };
      });
      const outgrown = [...this.before].filter(([name, { variable }]) => {
        const promised = this.shadowed.has(name) ? undefined : world.sharedTypes.get(variable);
        return promised && !isSubtype(world.types, last.rootScope.find(name)?.sharedType ?? promised, promised);
      });
      if (outgrown.length === 0) {
        this.collect(last, unit.span);
        return outcome;
      }
      for (const [name] of outgrown) this.shadowed.add(name);
      unit.memo = new Memo();
    }
  }

  private restore(typer: Typer, name: string, { variable, type }: SessionLocal, span: Span): TypedNode[] {
    const promised = this.world.sharedTypes.get(variable);
    if (this.shadowed.has(name)) return [assignVariable(typer, name, read(variable, span, promised), span)];
    if (!typer.rootScope.known.has(name)) typer.rootScope.known.set(name, localFor(variable, 0, promised ?? type));
    const local = typer.declare(name);
    typer.flow.set(local, { kind: "declared", type, span });
    if (promised) typer.promises.set(local, local.sharedType);
    return [];
  }

  private collect(typer: Typer, span: Span): void {
    const { sharedTypes, types } = this.world;
    const after = new Map<string, SessionLocal>();
    for (const [name, local] of typer.rootScope.ownLocals()) {
      const { variable, sharedType } = local;
      if (!variable.persistent) continue;
      const isCaptured = typer.promises.has(local);
      if (isCaptured && !sharedTypes.has(variable)) types.journal.record(() => sharedTypes.delete(variable));
      if (isCaptured) sharedTypes.set(variable, sharedType);
      after.set(name, { variable, type: isCaptured ? sharedType : typer.flow.get(local, span).type });
    }
    this.after = after;
  }
}
