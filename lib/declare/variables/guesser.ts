// Crystal's rules for guessing a variable's type from the text of an assignment, without typing any method.
import type { Arg, Call, Def, Node, Path } from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import { merge } from "../../types/merging.js";
import { truthyPart } from "../../types/narrowing.js";
import { isInstanceOf, nominalOf, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { expandStatement } from "../expansion/statement-macros.js";
import { mentionsFreeVar } from "../lookup/free-variables.js";
import { scopeOf } from "../lookup/scopes.js";
import { unstorablePart } from "../lookup/storable.js";
import { type Reading, tryPath, tryType } from "../lookup/type-expressions.js";
import type { Scope } from "../members.js";
import { type Candidate, candidatesFor, chooseOverload, returnedValues } from "./call-guessing.js";
import { type Guessing, guessLiteral, isComplete } from "./literal-guessing.js";

export interface GuessPlace {
  readonly scope: Scope;
  /** What `self` is there: a metaclass in a class method or a type's body. */
  readonly receiver: Type;
  /** The type of a parameter, or of a variable that is known so far. */
  readonly variableType?: (name: string) => Type | null;
  /** The type of an instance variable, if it is written down. An assignment to it has that type. */
  readonly declaredType?: (name: string) => Type | null;
  /** Macros are expanded only there; in a method they wait until it is called. */
  readonly isOutsideMethods?: boolean;
  /** The constants and method bodies that led here, which must not be entered again. */
  readonly route: readonly Node[];
}

const AS_GUESSED: Reading = { merges: true, checks: "none" };
const LONGEST_ROUTE = 24;

export class Guesser implements Guessing {
  constructor(
    readonly state: Declarations,
    private readonly place: GuessPlace,
  ) {}

  guess(node: Node): Type | null {
    const { types } = this.state;
    const expansion =
      this.place.isOutsideMethods && expandStatement(this.state, node, this.place.scope.owner.definition, new Set(), "file");
    if (expansion) return this.guess(expansion);
    switch (node.kind) {
      case "Var":
        return node.name === "self" ? this.place.receiver : (this.place.variableType?.(node.name) ?? null);
      case "InstanceVar":
        return this.place.variableType?.(node.name) ?? null;
      case "Path":
        return this.guessPath(node);
      case "Call":
        return this.guessCall(node);
      case "Not":
      case "IsA":
      case "RespondsTo":
        return types.builtins.bool;
      case "Expressions":
        return node.body.length > 0 ? this.guess(node.body[node.body.length - 1]) : types.builtins.nil;
      case "Assign":
        return (
          (node.target.kind === "InstanceVar" && this.place.declaredType?.(node.target.name)) || this.guess(node.value)
        );
      case "OpAssign": {
        const { operator, target: left, value: right, span } = node;
        if (operator !== "||" && operator !== "&&") return null;
        return this.guess({ kind: operator === "||" ? "Or" : "And", left, right, span });
      }
      case "UninitializedVar":
        return this.written(node.type);
      case "Cast":
        return this.guessCast(node.type);
      case "NilableCast": {
        const type = this.guessCast(node.type);
        return type && merge(types, [type, types.builtins.nil]);
      }
      case "And":
        return this.either(
          [node.left, node.right].map((side) => this.guess(side)),
          node,
        );
      case "Or": {
        const left = this.guess(node.left);
        const truthy = left === types.builtins.nil ? null : left && truthyPart(types, left);
        return this.either([truthy, this.guess(node.right)], node);
      }
      case "If":
      case "Unless":
        return this.either(
          [node.then, node.else].map((branch) => this.guess(branch)),
          node,
        );
      case "Case": {
        const otherwise: Node[] = node.else ? [node.else] : node.exhaustive ? [] : [{ kind: "Nop", span: node.span }];
        return this.either(
          [...node.whens.map((when) => when.body), ...otherwise].map((branch) => this.guess(branch)),
          node,
        );
      }
      default:
        return guessLiteral(this, node);
    }
  }

  written(node: Node): Type | null {
    return tryType(this.state, node, this.place.scope, AS_GUESSED);
  }

  /** A restriction counts before a default value, unless it is too broad to store, as `Int` is. */
  guessParameter(def: Def, param: Arg): Type | null {
    const { types } = this.state;
    const { restriction, defaultValue } = param;
    if (restriction && mentionsFreeVar(restriction, def)) return null;
    if (param === def.blockParam) return restriction ? this.written(restriction) : types.proc([], types.builtins.nil);
    if (param === def.doubleSplat || param === def.params[def.splatIndex ?? -1]) {
      return restriction?.kind === "Splat" || restriction?.kind === "DoubleSplat"
        ? this.written(restriction.value)
        : null;
    }
    const written = restriction && this.written(restriction);
    if (!defaultValue || (written && !unstorablePart(this.state, written))) return written;
    return this.elsewhere(defaultValue, this.place.scope, this.place.receiver) ?? written;
  }

  /** What the `index`th target of `a, b = value` receives. */
  guessElement(value: Node, index: number): Type | null {
    const tuple = this.guess(value);
    return tuple && isInstanceOf(tuple, this.state.types.builtins.tuple) ? (tuple.args.at(index) ?? null) : null;
  }

  /**
   * Crystal leaves out the branches that it cannot guess. In the prelude that would make a type depend on how a method
   * is written.
   */
  private either(guesses: readonly (Type | null)[], node: Node): Type | null {
    const known = guesses.filter((guess) => guess !== null);
    const isInLibraryMethod = this.place.route.length > 0 && !isUserCode(node.span);
    return known.length === 0 || (isInLibraryMethod && !isComplete(guesses)) ? null : merge(this.state.types, known);
  }

  private guessCast(type: Node): Type | null {
    return type.kind === "TypeOf" && type.expressions.length === 1
      ? this.guess(type.expressions[0])
      : this.written(type);
  }

  private guessPath(path: Path): Type | null {
    const { types } = this.state;
    const found = tryPath(this.state, path, this.place.scope);
    if (found?.kind !== "constant") {
      return found && (found.kind === "number" ? found.numberType : types.metaclass(found));
    }
    if (found.enumValue !== null) return found.owner.type;
    const scope = scopeOf(types, found.owner.type);
    if (found.declaredType) return tryType(this.state, found.declaredType, scope, AS_GUESSED);
    return this.elsewhere(found.value, scope, types.metaclass(found.owner.type));
  }

  private guessCall(call: Call): Type | null {
    const { state } = this;
    const given = this.guessReceiver(call);
    const receiver = given && state.types.devirtualize(given);
    if (!receiver || receiver.kind === "union" || receiver.kind === "parameter") return null;
    const candidates = candidatesFor(state, receiver, call);
    const chosen =
      receiver.kind === "metaclass" || call.args.length === 0
        ? null
        : chooseOverload(
            state,
            receiver,
            call,
            call.args.map((arg) => this.guess(arg)),
          );
    if (chosen) return this.guessResult([chosen], receiver);
    if (call.name !== "new" || receiver.kind !== "metaclass") return this.guessResult(candidates, receiver);
    const isBare = nominalOf(receiver.instance)?.bare;
    const mayInitialize =
      candidates.length === 0 || candidatesFor(state, receiver.instance, call, "initialize").length > 0;
    return (mayInitialize ? null : this.guessResult(candidates, receiver)) ?? (isBare ? null : receiver.instance);
  }

  /** Of the calls without a receiver, only `::name` and a class's own `new` count. */
  private guessReceiver({ receiver, global, name }: Call): Type | null {
    const { types } = this.state;
    if (global) return types.main.type;
    if (!receiver) return name === "new" && this.place.receiver.kind === "metaclass" ? this.place.receiver : null;
    const generic = receiver.kind === "Generic" && this.written(receiver);
    return generic ? types.metaclass(generic) : this.guess(receiver);
  }

  /** The return type that all candidates declare, or else what the body of the only one gives. */
  private guessResult(candidates: readonly Candidate[], receiver: Type): Type | null {
    const { types } = this.state;
    const self = receiver.kind === "metaclass" ? receiver.instance : receiver;
    const results = candidates.map(({ def, owner }) => {
      const scope = scopeOf(types, owner, self);
      if (def.returnType) {
        return mentionsFreeVar(def.returnType, def) ? null : tryType(this.state, def.returnType, scope, AS_GUESSED);
      }
      return candidates.length === 1 && !def.abstract ? this.guessBody(def.body, scope, receiver) : null;
    });
    const [first] = results;
    return first && results.every((result) => result === first) && !unstorablePart(this.state, first) ? first : null;
  }

  private guessBody(body: Node, scope: Scope, receiver: Type): Type | null {
    const { types } = this.state;
    const guesser = this.enter(body, scope, receiver);
    if (!guesser) return null;
    const last = body.kind === "Expressions" ? body.body.at(-1) : body;
    const values = [...returnedValues(body), ...(last?.kind === "Return" ? [] : [body])];
    const guesses = values.map((value) => (value ? guesser.guess(value) : types.builtins.nil));
    return isComplete(guesses) ? merge(types, guesses) : null;
  }

  private elsewhere(node: Node, scope: Scope, receiver: Type): Type | null {
    return this.enter(node, scope, receiver)?.guess(node) ?? null;
  }

  private enter(node: Node, scope: Scope, receiver: Type): Guesser | null {
    const { route } = this.place;
    return route.includes(node) || route.length > LONGEST_ROUTE
      ? null
      : new Guesser(this.state, { scope, receiver, route: [...route, node] });
  }
}
