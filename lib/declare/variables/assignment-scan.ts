import { fail } from "../../diagnostics/diagnostic.js";
import type { Arg, Call, MultiAssign, Node } from "../../syntax/ast.js";
import { forEachChild, someChild } from "../../syntax/children.js";
import type { Span } from "../../syntax/source.js";
import type { Type } from "../../types/type.js";
import type { PendingCode } from "../batch.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { declarationScope } from "../lookup/scopes.js";
import { Guesser } from "./guesser.js";

export interface GuessSink {
  /** What is declared, or guessed so far, for an instance variable of the scanned type. */
  knownType(name: string): Type | null;
  /** `type` is null when the rules give no guess. */
  add(name: string, type: Type | null, span: Span): void;
}

/** Whether `node` has a call such as `self.size`, which may read a variable. */
export function callsSelf(node: Node): boolean {
  if (node.kind === "TypeOf") return false;
  return (node.kind === "Call" && node.name !== "class" && isSelf(node.receiver)) || someChild(node, callsSelf);
}

function isSelf(node: Node | null): boolean {
  return node?.kind === "Var" && node.name === "self";
}

/** Reads a method's body, or a statement in a type's body, for its assignments to `@x` and `@@x`. */
export class AssignmentScan {
  /** The instance variables that are assigned before `self` is used. */
  readonly assigned = new Set<string>();
  readonly implicitCalls = new Set<string>();
  private hasUsedSelf = false;
  private readonly params = new Map<string, Arg>();
  private readonly guesser: Guesser;

  constructor(
    private readonly state: Declarations,
    private readonly code: PendingCode,
    private readonly sink: GuessSink,
  ) {
    const def = code.method?.def;
    for (const param of def ? [...def.params, def.doubleSplat, def.blockParam] : []) {
      if (param) this.params.set(param.name, param);
    }
    const scope = declarationScope(state.types, code.owner);
    this.guesser = new Guesser(state, {
      scope,
      receiver: code.method?.side === "instance" ? scope.owner : state.types.metaclass(scope.owner),
      route: [],
      isOutsideMethods: !def,
      declaredType: (name) => (this.isDeclared(name) ? sink.knownType(name) : null),
      variableType: (name) => {
        const param = this.params.get(name);
        return def && param ? this.guesser.guessParameter(def, param) : sink.knownType(name);
      },
    });
  }

  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "Var":
        this.hasUsedSelf ||= node.name === "self";
        return;
      case "Assign":
        // `@next = self` stores the object in time, although `self` is used from then on.
        if (node.target.kind === "InstanceVar" && isSelf(node.value) && !this.hasUsedSelf)
          this.assigned.add(node.target.name);
        this.visit(node.value);
        return this.assign(node.target, () => this.guesser.guess(node.value));
      case "OpAssign":
        this.visit(node.value);
        return this.assign(node.target, () =>
          node.operator === "||" || node.operator === "&&" ? this.guesser.guess(node.value) : null,
        );
      case "MultiAssign":
        return this.assignAll(node);
      case "UninitializedVar":
        return this.assign(node.target, () => this.guesser.written(node.type));
      case "Call":
        return this.visitCall(node);
      case "TypeOf":
      case "MacroExpression":
      case "MacroIf":
      case "MacroFor":
      case "MacroVerbatim":
        return;
      default:
        forEachChild(node, this.visit);
    }
  };

  private isDeclared(name: string): boolean {
    return lineOf(this.code.owner).some((ancestor) => this.state.contentsOf(ancestor).declaredVariables.has(name));
  }

  private visitCall(call: Call): void {
    if (call.name === "class" && isSelf(call.receiver)) return;
    const isOnSelf = !call.receiver || isSelf(call.receiver);
    if (isOnSelf) this.implicitCalls.add(call.name);
    if (isOnSelf && call.name === "initialize") call.args.forEach(this.visit);
    else forEachChild(call, this.visit);
  }

  private assignAll({ targets, values }: MultiAssign): void {
    values.forEach(this.visit);
    const splatIndex = targets.findIndex((target) => target.kind === "Splat");
    targets.forEach((target, index) => {
      if (target.kind === "Splat") return this.assign(target.value, () => null);
      const place = splatIndex >= 0 && index > splatIndex ? index - targets.length : index;
      const value = values.length > 1 ? values.at(place) : undefined;
      this.assign(target, () => (value ? this.guesser.guess(value) : this.guesser.guessElement(values[0], place)));
    });
  }

  private assign(target: Node, guess: () => Type | null): void {
    if (target.kind === "Var") return void this.params.delete(target.name);
    if (target.kind !== "InstanceVar" && target.kind !== "ClassVar") return this.visit(target);
    const { name, span } = target;
    const { method, node } = this.code;
    if (target.kind === "InstanceVar") {
      if (method?.side === "class") {
        fail("misplaced-variable", "@instance_vars are not yet allowed in metaclasses: use @@class_vars instead", span);
      }
      if (!method && !(node.kind === "Assign" && node.target === target)) {
        fail("misplaced-variable", "can't use instance variables at the top level", span);
      }
      if (!this.hasUsedSelf) this.assigned.add(name);
      if (this.isDeclared(name)) return;
    }
    this.sink.add(name, guess(), span);
  }
}
