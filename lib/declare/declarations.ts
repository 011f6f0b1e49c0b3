import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Expander } from "../macros/expander.js";
import type { Definition } from "../types/definition.js";
import type { TypeTable } from "../types/table.js";
import type { AliasType, NominalType, Type } from "../types/type.js";
import type { Batch } from "./batch.js";
import type { AliasDeclaration, Contents } from "./contents.js";
import type { FileSet } from "./files/file-set.js";
import type { ClassVariable, InstanceVariable } from "./members.js";
import type { DeclaredMerge, TopLevelExpansion } from "./program.js";
import type { DeclarationRules } from "./rules.js";
import type { Layout } from "./variables/layout.js";

/** How far an alias has been resolved. */
export interface AliasProgress {
  isResolving: boolean;
  /** Set once the alias is met inside its own target. */
  recursive: AliasType | null;
  /** Aliases that have this one as a member, and can be finished only after it. */
  readonly waiting: AliasDeclaration[];
  /** Unions are kept as written, because what they merge into changes as classes are added. */
  target: Type | null;
}

/** The state that the parts of lib/declare share. Whatever a REPL entry may change is written through the journal. */
export interface Declarations {
  readonly types: TypeTable;
  readonly rules: DeclarationRules;
  readonly expander: Expander;
  readonly userFiles: FileSet;
  readonly preludeFiles: FileSet;
  readonly warnings: Diagnostic[];
  readonly declaredMerges: DeclaredMerge[];
  readonly expansions: TopLevelExpansion[];
  /** Every name that some macro has had, which spares most calls a search. */
  readonly macroNames: Set<string>;
  readonly aliases: Map<AliasDeclaration, AliasProgress>;
  readonly layouts: Map<Definition, Layout | null>;
  /** Derived from `layouts` and the hierarchy, and emptied when either changes. */
  readonly variablesByType: Map<NominalType, ReadonlyMap<string, InstanceVariable>>;
  readonly classVariables: Map<string, ClassVariable>;
  /** False only while the prelude image is built, which is when the prelude is checked. */
  readonly trustsPrelude: boolean;
  /** The batch that is being declared, or else the last one. */
  batch: Batch;
  isDeclaring: boolean;
  nextMethodId: number;
  hasLiveObjects: (definition: Definition) => boolean;
  contentsOf(definition: Definition): Contents;
  /** Runs one statement or check. A lenient build of the prelude reports its error and goes on. */
  attempt(work: () => void): void;
}
