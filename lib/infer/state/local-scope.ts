import type { Variable } from "../typed-tree.js";
import type { Local } from "./local.js";
import type { Memo } from "./memo.js";

export interface ScopeMark {
  readonly names: number;
  readonly variables: number;
}

/** The variables of one method, block, type body or file. */
export class LocalScope {
  /** Each pass finds the same Local for a name here, so what one pass learned holds in the next. */
  readonly known: Map<string, Local>;
  /** How many `while` loops of this scope enclose the current point. */
  loopDepth = 0;
  private readonly visible = new Map<string, Local>();
  private readonly order: string[] = [];

  constructor(
    /** Null where outer variables cannot be seen. */
    readonly parent: LocalScope | null,
    readonly depth: number,
    memo: Memo,
    /** The list of the block or instance that stores these variables. */
    readonly variables: Variable[],
  ) {
    this.known = memo.get(LocalScope, () => new Map<string, Local>());
  }

  find(name: string): Local | undefined {
    return this.visible.get(name) ?? this.parent?.find(name);
  }

  show(name: string, local: Local): void {
    this.visible.set(name, local);
    this.order.push(name);
    if (!local.variable.persistent) this.variables.push(local.variable);
  }

  ownLocals(): ReadonlyMap<string, Local> {
    return this.visible;
  }

  *names(): Generator<string> {
    yield* this.visible.keys();
    if (this.parent) yield* this.parent.names();
  }

  mark(): ScopeMark {
    return { names: this.order.length, variables: this.variables.length };
  }

  rewind(mark: ScopeMark): void {
    for (const name of this.order.splice(mark.names)) this.visible.delete(name);
    this.variables.length = mark.variables;
  }
}
