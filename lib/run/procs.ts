import type { Instance } from "../infer/instance.js";
import type { Variable } from "../infer/typed-tree.js";
import type { NominalType } from "../types/type.js";
import { MOST_ARGUMENTS, type Plan, Unit } from "./build/unit.js";
import { planProc } from "./lowering/units.js";
import type { Machine } from "./machine.js";
import type { Cell, ProcValue, Value } from "./values.js";

/** What all the procs made by one literal share. */
export interface ProcCode {
  readonly instance: Instance;
  readonly type: NominalType;
  /** The variables whose cells each proc holds, in order. */
  readonly captures: readonly Variable[];
}

export interface Closure extends ProcValue {
  readonly code: ProcCode;
  readonly cells: readonly Cell[];
}

type ProcMaker = (cells: readonly Cell[]) => Closure;

/** Makes procs. They outlive the code that made them, so their units are planned anew when the REPL changes it. */
export class Procs {
  private readonly known = new WeakMap<Instance, { code: ProcCode; make: ProcMaker }[]>();
  private readonly planned = new Set<Unit>();
  private generation = 0;

  constructor(private readonly machine: Machine) {}

  makerOf(instance: Instance, type: NominalType): ProcMaker {
    const { captures } = instance.typing;
    const entries = this.known.get(instance) ?? [];
    let entry = entries.find(({ code }) => code.type === type && code.captures === captures);
    if (!entry) {
      const code = { instance, type, captures };
      this.known.set(instance, [...entries, entry = { code, make: this.newMaker(code) }]);
    }
    return entry.make;
  }

  forget(): void {
    this.generation++;
    for (const unit of this.planned) unit.forget();
    this.planned.clear();
  }

  private newMaker(code: ProcCode): ProcMaker {
    const { machine } = this;
    let { generation } = this;
    const unit: Unit = new Unit((): Plan => {
      if (generation !== this.generation) machine.options.refresh?.(code.instance);
      generation = this.generation;
      this.planned.add(unit);
      return planProc(machine, code);
    }, machine);
    const tag = code.type;
    const { call } = unit;
    // The cells go first, and take the position that the result takes in the tag's arguments.
    if (tag.args.length <= MOST_ARGUMENTS) {
      return (cells) => ({ tag, invoke: (a, b, c, d) => call(cells, a, b, c, d) as Value, code, cells });
    }
    return (cells) => ({ tag, invoke: (a, b, c, ...rest) => call(cells, a, b, c, rest) as Value, code, cells });
  }
}
