// What is declared inside one type. Entries are immutable plain data, so that the prelude image can hold them.
import type { Annotation, Node } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Definition } from "../types/definition.js";
import type { Type } from "../types/type.js";
import type { Constant, MacroMember, Method, Side } from "./members.js";
import { Table } from "./table.js";

export interface AliasDeclaration {
  readonly kind: "aliasDeclaration";
  readonly fullName: string;
  readonly span: Span;
  readonly target: Node;
  /** Where `target` is written. */
  readonly scope: Definition;
  /** What `target` names, if the build of the prelude has worked that out. */
  readonly resolved?: Type;
}

export type Meaning = Type | Constant | AliasDeclaration;

export interface Named {
  readonly meaning: Meaning;
  readonly isPrivate: boolean;
}

/** A variable's type, as declared or as guessed from one assignment. It may mention the owner's type parameters. */
export interface VariableFact {
  readonly name: string;
  readonly type: Type;
  readonly span: Span;
}

export interface DeclaredVariable extends VariableFact {
  readonly annotations: readonly Annotation[];
  readonly isUninitialized: boolean;
}

export interface GuessedVariable extends VariableFact {
  /** The method that assigns it, whose redefinition withdraws the guess. */
  readonly methodId: number | null;
}

/** What one `initialize` does, read from its text alone. */
export interface Constructor {
  readonly methodId: number;
  readonly span: Span;
  /** The variables that it assigns before `self` can escape. */
  readonly assigned: readonly string[];
  readonly callsSuper: boolean;
  /** It calls another `initialize` of the same type, or `previous_def`. */
  readonly delegates: boolean;
  /** Its body is known only once it is expanded for a type. */
  readonly isMacro: boolean;
}

export interface Assignment {
  readonly name: string;
  readonly value: Node;
  readonly span: Span;
  readonly annotations: readonly Annotation[];
}

export interface Facts {
  readonly annotations: readonly Annotation[];
  readonly isPrivate: boolean;
  readonly abstractNames: readonly string[];
  readonly constructors: readonly Constructor[];
}

export class Contents {
  readonly names = new Table<Named>();
  /** Private names of the top level, each keyed by its name and its file. */
  readonly fileNames = new Table<Named>();
  readonly instanceMethods = new Table<readonly Method[]>();
  readonly classMethods = new Table<readonly Method[]>();
  readonly macros = new Table<readonly MacroMember[]>();
  readonly hooks = new Table<readonly MacroMember[]>();
  readonly declaredVariables = new Table<DeclaredVariable>();
  readonly guessedVariables = new Table<readonly GuessedVariable[]>();
  readonly classVariables = new Table<VariableFact>();
  /** Of instance and class variables alike. */
  readonly initializers = new Table<Assignment>();
  facts: Facts = { annotations: [], isPrivate: false, abstractNames: [], constructors: [] };

  /** Whether it has a say in the instance variables of the types that include it. */
  get shapesInstances(): boolean {
    return (
      this.declaredVariables.size +
        this.guessedVariables.size +
        this.initializers.size +
        this.facts.constructors.length >
      0
    );
  }

  methods(side: Side): Table<readonly Method[]> {
    return side === "instance" ? this.instanceMethods : this.classMethods;
  }

  /** In the order in which the prelude image stores them. */
  get tables(): readonly Table<object>[] {
    return [
      this.names, this.fileNames, this.instanceMethods, this.classMethods, this.macros, this.hooks,
      this.declaredVariables, this.guessedVariables, this.classVariables, this.initializers,
    ];
  }
}
