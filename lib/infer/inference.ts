import type { Scope } from "../declare/members.js";
import type { Declared, Program } from "../declare/program.js";
import type { TypeOf } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { NOWHERE } from "../syntax/synthetic.js";
import type { Type } from "../types/type.js";
import { type Body, typeBody } from "./body.js";
import { callMethod } from "./calls/call.js";
import { applyChanges, Entry, type SessionLocals } from "./entry.js";
import { resolveIn } from "./expressions/type-values.js";
import type { Instance } from "./instance.js";
import { checkSettled } from "./late-checks.js";
import { read, unreachable } from "./nodes.js";
import type { Hooks } from "./state/hooks.js";
import type { Context, Typer } from "./state/typer.js";
import { type Identity, type Outcome, Unit } from "./state/unit.js";
import { World } from "./state/world.js";
import { bodyContext, typeTopLevel } from "./top-level.js";

export type { SessionLocal } from "./entry.js";

/** Types a program lazily: a method only when a call reaches it, once for each combination of types. */
export class Inference {
  private readonly world: World;

  constructor(program: Program) {
    this.world = new World(program);
    program.typeOf = (node, scope): Type => this.typeOf(node, scope);
  }

  get hooks(): Hooks {
    return this.world.hooks;
  }

  /** Changes whenever code that was already typed may be out of date. */
  get generation(): number {
    return this.world.solver.generation;
  }

  /** The user's call that was typed last, to place a failure that is not a diagnostic. */
  get currentSpan(): Span | null {
    return this.world.currentSpan;
  }

  inferMain(declared: Declared, span: Span): Instance {
    return this.inferRoot({ span }, (typer) => ({ self: null, params: [], body: typeTopLevel(typer, declared, span) }));
  }

  inferEntry(declared: Declared, span: Span, locals: SessionLocals): { instance: Instance; locals: SessionLocals } {
    applyChanges(this.world, declared.changes);
    const entry = new Entry(this.world, declared, locals);
    const instance = this.solve({ span }, (unit) => entry.type(unit));
    return { instance, locals: entry.after };
  }

  /** Code that calls a method of the top level with its own arguments. */
  inferCall(name: string, argTypes: readonly Type[]): Instance {
    return this.inferRoot({ span: NOWHERE, argTypes }, (typer) => {
      const params = argTypes.map((type) => typer.temporary(type));
      return {
        self: null,
        params,
        body: callMethod(
          typer,
          null,
          name,
          params.map((param) => read(param, NOWHERE)),
          NOWHERE,
        ),
      };
    });
  }

  /** Code that calls a method on its one argument. */
  inferMethod(receiver: Type, name: string): Instance {
    return this.inferRoot({ span: NOWHERE, argTypes: [receiver] }, (typer) => {
      const param = typer.temporary(receiver);
      return { self: null, params: [param], body: callMethod(typer, read(param, NOWHERE), name, [], NOWHERE) };
    });
  }

  /** Lets the teaching tools put a question to the engine, from the top level. What `ask` calls is typed too. */
  probe(ask: (typer: Typer) => void): void {
    this.inferRoot({ span: NOWHERE }, (typer) => {
      ask(typer);
      return { self: null, params: [], body: unreachable(typer.types.untyped, NOWHERE) };
    });
  }

  hasReached(name: string): boolean {
    for (const unit of this.world.solver.all()) if (unit.name === name && unit.selfType === null) return true;
    return false;
  }

  /** Brings a live proc up to date with later definitions. */
  refresh(instance: Instance): void {
    const unit = instance as Unit;
    if (unit.kind !== "proc") return;
    const { journal } = this.world.types;
    journal.begin();
    try {
      unit.isDirty = true;
      unit.isDropped = false;
      this.world.solver.solve(unit);
      checkSettled(this.world, unit);
    } finally {
      journal.commit();
    }
  }

  /** For a change of flags, after which any type may differ. */
  forgetAll(): void {
    this.world.types.forgetDerivedFacts();
    this.world.solver.dropAll();
  }

  private typeOf(node: TypeOf, scope: Scope): Type {
    const { types } = this.world;
    const context: Context = {
      ...bodyContext(types, scope.owner.definition),
      scope,
      selfType: scope.self && types.metaclass(scope.self),
    };
    const pass = (typer: Typer): Body => ({
      self: null,
      params: [],
      body: unreachable(resolveIn(typer, node, true), node.span),
    });
    const { type } = this.inferRoot({ span: node.span }, pass, context);
    return type.kind === "untyped" ? types.noReturn : type;
  }

  private inferRoot(
    identity: Omit<Identity, "kind" | "name">,
    pass: (typer: Typer) => Body,
    context?: Context,
  ): Instance {
    const { world } = this;
    return this.solve(identity, (unit) =>
      typeBody(world, unit, context ?? bodyContext(world.types, world.types.main), pass),
    );
  }

  private solve(identity: Omit<Identity, "kind" | "name">, build: (unit: Unit) => Outcome): Instance {
    const root = new Unit({ ...identity, kind: "main", name: "main" }, this.world.types.untyped, null, build);
    try {
      this.world.solver.solve(root);
      checkSettled(this.world, root);
    } finally {
      this.world.solver.retire(root);
    }
    return root;
  }
}
