import type { ExpansionSite, Method, Scope } from "../../declare/members.js";
import type { Program } from "../../declare/program.js";
import type { Span } from "../../syntax/source.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import type { Binding, Label, TypedNode, Variable, Yield } from "../typed-tree.js";
import { Flow, type FlowMark, type Route } from "./flow.js";
import type { Initialization } from "./initialization.js";
import { LocalScope, type ScopeMark } from "./local-scope.js";
import { type Local, newLocal } from "./local.js";
import type { Memo } from "./memo.js";
import type { Unit } from "./unit.js";
import type { World } from "./world.js";

/** The surroundings of the code being typed. */
export interface Context {
  readonly scope: Scope;
  /** A metaclass in a class method or a type's body; null at the top level. */
  readonly selfType: Type | null;
  /** Set for the top level's methods too. */
  readonly method: Method | null;
  /** What `yield` does; null where there is no block. */
  readonly block: BlockContract | null;
  readonly place: "method" | "top" | "initializer";
}

export interface BlockContract {
  /** The types that the block's restriction promises it. */
  readonly inputs: readonly Type[] | null;
  /** The type of `yield`; null when the block came as a proc. */
  readonly result: Type | null;
  /** A lone tuple is yielded as its elements, to line up with other yields of several values. */
  readonly spreads?: boolean;
}

export interface JumpTarget {
  readonly label: Label;
  /** Where the routes of jumps to it are measured from; null when no variable outlives the jump. */
  readonly mark: FlowMark | null;
  /** Lets a method with a return type autocast what its `return`s carry. */
  readonly adjust: ((value: TypedNode) => TypedNode) | null;
}

/** A string is the reason why that jump is not allowed here. */
export type Jumps = Readonly<Record<"Return" | "Break" | "Next", JumpTarget | string>>;

const NO_JUMPS: Jumps = { Return: "can't return from top level", Break: "invalid break", Next: "invalid next" };

/** What enclosing constructs need to learn from the code inside them. A repeated pass forgets those of the one before. */
export type Effect =
  | { readonly kind: "jump"; readonly label: Label; readonly value: TypedNode; readonly route: Route | null }
  | { readonly kind: "yield"; readonly node: Yield }
  | { readonly kind: "assignment"; readonly local: Local; readonly binding: Binding };

export interface Checkpoint {
  readonly flow: FlowMark;
  readonly effects: number;
  readonly scope: ScopeMark;
}

/** How a proc reaches the variables around it. */
export interface Enclosure {
  capture(name: string, span: Span): { readonly local: Local; readonly binding: Binding } | null;
  sees(name: string): boolean;
  names(): Iterable<string>;
}

/** The state of one pass over the body of one instance. */
export class Typer {
  readonly program: Program;
  readonly types: TypeTable;
  readonly flow: Flow;
  readonly effects: Effect[] = [];
  readonly rootScope: LocalScope;
  locals: LocalScope;
  jumps = NO_JUMPS;
  /** The receiver that `with x yield` gave to the current block. */
  withScope: string | null = null;
  /** For each own variable that a proc has captured so far, the type promised to the proc; null if it is never reassigned. */
  readonly promises = new Map<Local, Type | null>();
  /** The same for variables whose block has ended. Each round of a block has new variables, not yet captured. */
  readonly pastPromises: (readonly [Local, Type | null])[] = [];
  /** In a proc, the outer variables used so far. */
  readonly captures = new Map<string, { readonly local: Local; readonly binding: Binding }>();
  readonly localsByVariable = new Map<Variable, Local>();
  /** Above zero, a `rescue` or `ensure` must learn of every assignment. */
  guardDepth = 0;
  typeOfDepth = 0;
  matchVariable: Variable | null = null;
  lastMatch: Type | null = null;
  /** At the REPL's top level, variables outlive the entry. */
  keepsVariables = false;
  initialization: Initialization | null = null;

  constructor(
    readonly world: World,
    /** The instance to type again when something read here changes; for a proc, the one around it. */
    readonly unit: Unit,
    public context: Context,
    public memo: Memo,
    readonly enclosure: Enclosure | null = null,
  ) {
    this.program = world.program;
    this.types = world.types;
    this.flow = new Flow(world.types);
    this.rootScope = new LocalScope(null, 0, memo, []);
    this.locals = this.rootScope;
  }

  /** Brings a new variable into the current scope. */
  declare(name: string): Local {
    let local = this.locals.known.get(name);
    if (!local) {
      const persists = this.keepsVariables && this.locals === this.rootScope && !name.startsWith("%");
      local = newLocal(name, this.locals.depth, this.types.untyped, persists);
      this.locals.known.set(name, local);
    }
    this.locals.show(name, local);
    this.localsByVariable.set(local.variable, local);
    return local;
  }

  findLocal(name: string, span: Span): Local | null {
    const own = this.locals.find(name) ?? this.captures.get(name)?.local;
    if (own) return own;
    const captured = this.enclosure?.capture(name, span);
    if (!captured) return null;
    this.captures.set(name, captured);
    this.localsByVariable.set(captured.local.variable, captured.local);
    this.flow.inherit(captured.local, captured.binding);
    return captured.local;
  }

  isOuter(local: Local): boolean {
    return this.enclosure !== null && this.captures.get(local.variable.name)?.local === local;
  }

  sees(name: string): boolean {
    return this.locals.find(name) !== undefined || this.enclosure?.sees(name) === true;
  }

  *localNames(): Generator<string> {
    for (const names of [this.locals.names(), this.enclosure?.names() ?? []]) {
      for (const name of names) if (name !== "self" && !name.startsWith("%")) yield name;
    }
  }

  /** A variable outside the flow, for a value that is needed twice. */
  temporary(type: Type): Variable {
    const variable = { name: "", type, captured: false, persistent: false };
    this.locals.variables.push(variable);
    return variable;
  }

  checkpoint(): Checkpoint {
    return { flow: this.flow.mark(), effects: this.effects.length, scope: this.locals.mark() };
  }

  restore(checkpoint: Checkpoint): void {
    this.flow.rewind(checkpoint.flow);
    this.effects.length = checkpoint.effects;
    this.locals.rewind(checkpoint.scope);
  }

  /** Types something with some of the state changed. */
  using<Result>(
    changes: Partial<Pick<Typer, "jumps" | "locals" | "memo" | "context" | "withScope">>,
    work: () => Result,
  ): Result {
    const { jumps, locals, memo, context, withScope } = this;
    this.jumps = changes.jumps ?? jumps;
    this.locals = changes.locals ?? locals;
    this.memo = changes.memo ?? memo;
    this.context = changes.context ?? context;
    this.withScope = changes.withScope ?? withScope;
    const result = work();
    this.jumps = jumps;
    this.locals = locals;
    this.memo = memo;
    this.context = context;
    this.withScope = withScope;
    return result;
  }

  expansionSite(): ExpansionSite {
    const { scope, selfType, method, place } = this.context;
    const type = (place === "method" ? selfType : scope.self) ?? this.types.main.type;
    return { scope, type, method, locals: { has: (name) => name !== "self" && this.sees(name) } };
  }
}
