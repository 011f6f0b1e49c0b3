import type { ClassVariable, Constant, Method } from "../../declare/members.js";
import type { Program } from "../../declare/program.js";
import type { Call, Def } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import type { Resolution } from "../calls/dispatch.js";
import type { Global, Variable } from "../typed-tree.js";
import { crystalHooks, type Hooks } from "./hooks.js";
import { Solver } from "./solver.js";

/** All that inference knows of one program, shared by every instance. */
export class World {
  readonly types: TypeTable;
  readonly solver: Solver;
  readonly hooks: Hooks = crystalHooks();
  readonly globals = new Map<Constant | ClassVariable, Global>();
  /** Carries `$~` from the method that sets it to its caller. */
  readonly lastMatch: Global;
  /** Stands in for the `initialize` of a class that has none. */
  blankInitialize: Method | null = null;
  currentSpan: Span | null = null;
  /** What a REPL variable that a proc has captured may hold. */
  readonly sharedTypes = new WeakMap<Variable, Type>();
  /** Calls that have been resolved, by receiver, name and argument types. */
  readonly resolutions = new Map<string, Resolution>();
  /** The calls inside proc pointers, which cannot name a macro. */
  readonly methodOnlyCalls = new WeakSet<Call>();
  readonly usesBlockParam = new WeakMap<Def, boolean>();
  /** Whether the finished tree needs to be searched for errors that could not be judged earlier. */
  mayHaveLateErrors = false;
  mayHaveRecursiveBlocks = false;
  private nextSerial = 0;

  constructor(readonly program: Program) {
    this.types = program.types;
    this.lastMatch = { name: "$~", type: this.types.virtual(this.types.builtins.object), initializer: null };
    this.solver = new Solver(program.types);
  }

  serial(): number {
    return this.nextSerial++;
  }
}
