import { CompileError, fail, type Label } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { merge } from "../../types/merging.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType } from "../../types/type.js";
import { describeInstance } from "../describe.js";
import { type Outcome, type Unit, yieldsAlike } from "./unit.js";

/** Deeper than this, a new instance waits in the queue, so that long call chains do not use up the stack. */
const MAX_ACTIVE_UNITS = 60;
/** After this many rounds a type only grows, which ends any swing between two answers. */
const FREE_ROUNDS = 40;
const MAX_ROUNDS = 100_000;

/** What an instance can depend on besides other instances: a method or constant name, or what lies below a type. */
export type Subject = string | Definition;

/** Keeps the instances, and types each again whenever a type that it has read changes, until none does. */
export class Solver {
  /** Counts the times that instances were dropped. */
  generation = 0;
  /** Counts the new types that have come to lie below a watched one. */
  instantiations = 0;
  private activeCount = 0;
  private readonly units = new Map<string, Unit>();
  private readonly watchers = new Map<Subject, Set<Unit>>();
  private readonly rootLists = new Map<Unit, Set<Set<Unit>>>();
  private readonly queue: Unit[] = [];
  private readonly postponed: Unit[] = [];

  constructor(private readonly types: TypeTable) {
    types.onInstantiate = (type): void => this.noteInstantiation(type);
  }

  find(key: string): Unit | undefined {
    return this.units.get(key);
  }

  dropAll(): void {
    this.drop(this.all());
    this.watchers.clear();
    this.generation++;
  }

  all(): Iterable<Unit> {
    return this.units.values();
  }

  add(key: string, unit: Unit): Unit {
    unit.key = key;
    this.units.set(key, unit);
    return unit;
  }

  /** Brings `unit` as far up to date as is possible now; `reader` is typed again if it changes later. */
  use(unit: Unit, reader: Unit): void {
    if (unit.isDirty && !unit.isActive) {
      if (this.activeCount < MAX_ACTIVE_UNITS) this.complete(unit);
      else this.postponed.push(unit);
    }
    this.enlist(unit.readers, reader);
  }

  /** Types `root` and all that it reaches, to a fixed point. */
  solve(root: Unit): void {
    try {
      this.complete(root);
      for (let next = this.nextDirty(root); next; next = this.nextDirty(root)) this.complete(next);
    } catch (thrown) {
      this.drop([...this.queue.splice(0), ...this.postponed.splice(0)]);
      throw thrown;
    }
  }

  watch(subject: Subject, unit: Unit): void {
    // Names change only in the REPL, which always works inside a transaction.
    if (typeof subject === "string" && !this.types.journal.isOpen) return;
    const watching = this.watchers.get(subject) ?? new Set();
    this.watchers.set(subject, watching);
    this.enlist(watching, unit);
  }

  /** A script or REPL entry runs once, so after it is typed no change concerns it. */
  retire(root: Unit): void {
    root.isDropped = true;
    for (const list of this.rootLists.get(root) ?? []) list.delete(root);
    this.rootLists.delete(root);
  }

  private enlist(list: Set<Unit>, unit: Unit): void {
    if (unit.kind === "main" && !list.has(unit))
      this.rootLists.set(unit, (this.rootLists.get(unit) ?? new Set<Set<Unit>>()).add(list));
    list.add(unit);
  }

  dropWatchers(subject: Subject): void {
    const watching = this.watchers.get(subject);
    this.watchers.delete(subject);
    if (!watching) return;
    // Even with no watcher left, a live proc from an earlier entry may have relied on it.
    this.generation++;
    this.drop(watching);
  }

  /** Forgets these instances and all that call them; the next call makes new ones. */
  drop(units: Iterable<Unit>): void {
    const pending = [...units];
    for (let unit = pending.pop(); unit; unit = pending.pop()) {
      if (unit.isDropped) continue;
      unit.isDropped = true;
      this.generation++;
      if (unit.key !== null && this.units.get(unit.key) === unit) this.units.delete(unit.key);
      for (const reader of unit.readers) pending.push(reader);
    }
  }

  /** The root is the largest body and the most often disturbed, so it waits for all the others. */
  private nextDirty(root: Unit): Unit | null {
    for (const list of [this.postponed, this.queue]) {
      for (let unit = list.pop(); unit; unit = list.pop()) if (unit.isDirty && unit !== root) return unit;
    }
    return root.isDirty ? root : null;
  }

  private complete(unit: Unit): void {
    const mark = this.queue.length;
    unit.isActive = true;
    this.activeCount++;
    try {
      while (unit.isDirty) {
        this.typeOnce(unit);
        this.drain(mark);
      }
    } finally {
      unit.isActive = false;
      this.activeCount--;
    }
  }

  private drain(mark: number): void {
    const waiting: Unit[] = [];
    while (this.queue.length > mark) {
      const unit = this.queue.pop() as Unit;
      if (unit.kind === "main") waiting.push(unit);
      if (!unit.isDirty || unit.isActive || unit.kind === "main") continue;
      unit.isActive = true;
      this.activeCount++;
      try {
        while (unit.isDirty) this.typeOnce(unit);
      } finally {
        unit.isActive = false;
        this.activeCount--;
      }
    }
    this.queue.push(...waiting);
  }

  private typeOnce(unit: Unit): void {
    unit.isDirty = false;
    if (this.types.journal.isOpen) this.types.journal.record(() => this.drop([unit]));
    let outcome: Outcome;
    try {
      if (++unit.rounds > MAX_ROUNDS) fail("limit-exceeded", `the type of '${unit.name}' does not settle`, unit.span);
      outcome = unit.build(unit);
    } catch (thrown) {
      this.drop([unit]);
      throw thrown instanceof CompileError ? withTrace(thrown, unit) : thrown;
    }
    const type = unit.rounds > FREE_ROUNDS ? merge(this.types, [unit.type, outcome.type]) : outcome.type;
    const changed =
      type !== unit.type || outcome.lastMatch !== unit.lastMatch || !yieldsAlike(outcome.yielded, unit.yielded);
    unit.typing = outcome.typing;
    unit.type = type;
    unit.yielded = outcome.yielded;
    unit.lastMatch = outcome.lastMatch;
    if (changed) for (const reader of unit.readers) this.disturb(reader);
  }

  private disturb(unit: Unit): void {
    if (unit.isDirty || unit.isDropped) return;
    unit.isDirty = true;
    if (!unit.isActive) this.queue.push(unit);
  }

  /** A new generic instance is one more case for every call on one of its ancestors. */
  private noteInstantiation(type: NominalType): void {
    const visit = (definition: Definition): void => {
      const watching = this.watchers.get(definition);
      if (watching) this.instantiations++;
      if (watching && this.types.journal.isOpen) this.generation++;
      for (const unit of watching ?? []) this.disturb(unit);
      for (const parent of [...definition.includes, ...definition.extends]) visit(parent.definition);
      if (definition.superclass) visit(definition.superclass.definition);
    };
    visit(type.definition);
  }
}

/** The calls that led to `unit`, innermost first. */
export function traceOf(unit: Unit): Label[] {
  const trace: Label[] = [];
  for (let callee = unit; callee.origin; callee = callee.origin.caller) {
    trace.push({ span: callee.origin.span, message: `instantiating '${describeInstance(callee)}'` });
  }
  return trace;
}

/** Also leaves the unit on the error, for the teaching tools. */
function withTrace(thrown: CompileError, unit: Unit): CompileError {
  if (thrown.diagnostics[0].trace) return thrown;
  const trace = traceOf(unit);
  return Object.assign(thrown, {
    unit,
    diagnostics: thrown.diagnostics.map((diagnostic) => ({ ...diagnostic, trace })),
  });
}
