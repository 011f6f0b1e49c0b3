import type { Method } from "../../declare/members.js";
import type { Span } from "../../syntax/source.js";
import type { Type } from "../../types/type.js";
import type { Instance, Typing } from "../instance.js";
import type { TypedNode } from "../typed-tree.js";
import { Memo } from "./memo.js";

/** What an instance passes to its block, merged over all its yields. */
export interface Yielded {
  readonly args: readonly Type[];
  /** The fewest values that one yield passes. */
  readonly least: number;
  readonly scope: Type | null;
}

export function yieldsAlike(left: Yielded | null, right: Yielded | null): boolean {
  if (!left || !right) return left === right;
  return (
    left.scope === right.scope &&
    left.least === right.least &&
    left.args.length === right.args.length &&
    left.args.every((arg, at) => arg === right.args[at])
  );
}

export interface Outcome {
  readonly typing: Typing;
  readonly type: Type;
  readonly yielded: Yielded | null;
  /** What it assigns to `$~`, which its caller then sees. */
  readonly lastMatch: Type | null;
}

/** The call that first needed an instance. */
export interface Origin {
  readonly caller: Unit;
  readonly span: Span;
  /** The whole call, where `span` is only its name. */
  readonly call?: Span;
  readonly args: readonly TypedNode[];
}

export type Identity = Pick<Instance, "kind" | "name" | "span"> & Partial<Omit<Instance, "type" | "typing">>;

const NOT_TYPED: Typing = { self: null, params: [], locals: [], captures: [], body: null };

/** An instance together with the solver's notes on it. */
export class Unit implements Instance {
  readonly kind: Instance["kind"];
  readonly name: string;
  readonly span: Span;
  readonly method: Method | null;
  readonly selfType: Type | null;
  readonly argTypes: readonly Type[];
  readonly argNames: readonly string[];
  readonly yields: boolean;
  readonly primitive: string | null;
  typing = NOT_TYPED;
  yielded: Yielded | null = null;
  lastMatch: Type | null = null;
  key: string | null = null;
  isActive = false;
  /** Never typed, or something that it read has changed since. */
  isDirty = true;
  /** The REPL changed something that it relied on. */
  isDropped = false;
  rounds = 0;
  readonly readers = new Set<Unit>();
  memo = new Memo();

  constructor(
    identity: Identity,
    public type: Type,
    readonly origin: Origin | null,
    readonly build: (unit: Unit) => Outcome,
  ) {
    this.kind = identity.kind;
    this.name = identity.name;
    this.span = identity.span;
    this.method = identity.method ?? null;
    this.selfType = identity.selfType ?? null;
    this.argTypes = identity.argTypes ?? [];
    this.argNames = identity.argNames ?? [];
    this.yields = identity.yields ?? false;
    this.primitive = identity.primitive ?? null;
  }
}
