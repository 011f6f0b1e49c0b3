import type { Instance, Typing } from "../infer/instance.js";
import type { Global, Variable } from "../infer/typed-tree.js";
import type { Host } from "../host.js";
import type { TypeTable } from "../types/table.js";
import type { NominalType, Type } from "../types/type.js";
import { EngineTuning } from "./build/engine-tuning.js";
import { PrivateCopies } from "./build/private-copies.js";
import { Unit } from "./build/unit.js";
import { GlobalCell } from "./globals.js";
import { planMethod } from "./lowering/units.js";
import { Surveys } from "./lowering/survey.js";
import type { Callable } from "./nodes/code.js";
import type { RuntimeOptions } from "./options.js";
import type { Services } from "./primitive.js";
import { Procs } from "./procs.js";
import { Conversions, type Converter } from "./representation/conversions.js";
import { Layouts } from "./representation/layouts.js";
import { Structs } from "./representation/structs.js";
import { tagOf } from "./representation/tags.js";
import { Halt, Raised } from "./signals.js";
import { type Backtrace, Trail } from "./trail.js";
import type { ArrayValue, Cell, ClassValue, Fields, SymbolValue, TupleValue, Value } from "./values.js";

const TURNS_BETWEEN_POLLS = 4096;

/** The state of one running program, and what its nodes and primitives share. */
export class Machine implements Services {
  readonly types: TypeTable;
  readonly host: Host;
  readonly programName: string;
  readonly programArguments: readonly string[];
  readonly trail = new Trail();
  readonly surveys = new Surveys();
  readonly tuning: EngineTuning;
  readonly copies: PrivateCopies | null;
  readonly conversions: Conversions;
  readonly layouts: Layouts;
  readonly structs: Structs;
  readonly procs = new Procs(this);
  readonly backtraces = new WeakMap<Fields, Backtrace>();
  readonly primitiveFunctions = new WeakMap<Typing, Callable>();
  /** Counts calls and loop turns when the host can interrupt them. */
  readonly watch = { countdown: TURNS_BETWEEN_POLLS, look: (): void => this.lookForInterruption() };
  private units = new WeakMap<Typing, Unit>();
  private readonly globals = new Map<Global, GlobalCell>();
  private readonly persistentCells = new WeakMap<Variable, Cell>();
  private readonly symbols = new Map<string, SymbolValue>();
  private readonly classes = new Map<Type, ClassValue>();
  private readonly addresses = new WeakMap<object, number>();
  private nextAddress = 0x7f0000001000;

  constructor(readonly options: RuntimeOptions) {
    this.types = options.types;
    this.host = options.host;
    this.programName = options.programName;
    this.programArguments = options.programArguments;
    this.tuning = new EngineTuning(options.tuneEngine);
    this.copies = PrivateCopies.open(options, this.tuning);
    this.conversions = new Conversions(this.types);
    this.layouts = new Layouts(options, this.copies);
    this.structs = new Structs(options, this.layouts, this.surveys);
  }

  unitOf(instance: Instance): Unit {
    const { typing } = instance;
    let unit = this.units.get(typing);
    if (!unit) this.units.set(typing, unit = new Unit(() => planMethod(this, instance), this));
    return unit;
  }

  forgetCompiledCode(): void {
    this.units = new WeakMap();
    this.procs.forget();
    this.layouts.forgetOutdated();
    this.structs.forget();
    this.surveys.forgetCosts();
  }

  globalCell(global: Global): GlobalCell {
    let cell = this.globals.get(global);
    if (!cell) this.globals.set(global, cell = new GlobalCell(global, this));
    return cell;
  }

  persistentCell(variable: Variable): Cell {
    let cell = this.persistentCells.get(variable);
    if (!cell) this.persistentCells.set(variable, cell = { value: null });
    return cell;
  }

  /** The type of a place that can hold anything, and so holds it tagged. */
  get anything(): Type {
    return this.types.virtual(this.types.builtins.object);
  }

  classValue(instance: Type): ClassValue {
    const denoted = instance.kind === "virtual" ? this.types.devirtualize(instance) : instance;
    let value = this.classes.get(denoted);
    if (!value) this.classes.set(denoted, value = { tag: this.types.metaclass(denoted) });
    return value;
  }

  /** Stands in for a memory address, and is the same on every run. */
  addressOf(object: object): number {
    let address = this.addresses.get(object);
    if (address === undefined) this.addresses.set(object, address = this.nextAddress += 32);
    return address;
  }

  throw(exception: Fields): never {
    if (!this.backtraces.has(exception)) this.backtraces.set(exception, this.trail.capture());
    throw new Raised(exception);
  }

  raise(className: string, message: string): never {
    const exception = this.layouts.allocate(this.options.findClass(className) ?? this.types.builtins.exception);
    exception[this.layouts.keyOf("@message")] = message;
    return this.throw(exception);
  }

  exit(status: number): never {
    throw new Halt({ kind: "exit", status });
  }

  readonly checkMemory = (): void => {
    if (this.host.isLowOnMemory()) throw new Halt({ kind: "fault", message: "Out of memory" });
  };

  symbol(name: string): SymbolValue {
    let symbol = this.symbols.get(name);
    if (!symbol) this.symbols.set(name, symbol = { tag: this.types.builtins.symbol, name });
    return symbol;
  }

  array(type: Type, items: Value[]): ArrayValue {
    return { tag: type as NominalType, items, start: 0 };
  }

  tuple(type: Type, items: readonly Value[]): TupleValue {
    return { tag: type as NominalType, items };
  }

  converter(from: Type, to: Type): Converter {
    return this.conversions.between(from, to) ?? ((value) => value);
  }

  copier(type: Type): Converter | null {
    return this.structs.copierOf(type);
  }

  tagOf(value: Value, type: Type): Type {
    return tagOf(this.types, value, type);
  }

  private lookForInterruption(): void {
    this.watch.countdown = TURNS_BETWEEN_POLLS;
    if (this.options.isInterrupted?.()) throw new Halt({ kind: "interrupted" });
  }
}
