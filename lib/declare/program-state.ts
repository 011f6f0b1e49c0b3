import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Host } from "../host.js";
import { Expander } from "../macros/expander.js";
import type { parse } from "../syntax/parser.js";
import type { Definition } from "../types/definition.js";
import type { TypeTable } from "../types/table.js";
import { Batch } from "./batch.js";
import { Contents } from "./contents.js";
import type { Declarations } from "./declarations.js";
import { reflect } from "./expansion/reflection.js";
import { FileSet, type FileTree } from "./files/file-set.js";
import { hostTree } from "./files/host-tree.js";
import { crystalDeclarationRules } from "./rules.js";

/** Where the prelude comes from: its image, or its source files while that image is built. */
export interface PreludeSupply {
  readonly files: FileTree;
  readonly parseExpansion: typeof parse;
  readonly isChecked: boolean;
  readonly macroNames: readonly string[];
  readonly methodCount: number;
  fill(definition: Definition, contents: Contents): void;
}

export class ProgramState implements Declarations {
  readonly rules = crystalDeclarationRules();
  readonly expander: Expander;
  readonly userFiles: FileSet;
  readonly preludeFiles: FileSet;
  readonly warnings: Diagnostic[] = [];
  readonly declaredMerges: Declarations["declaredMerges"] = [];
  readonly expansions: Declarations["expansions"] = [];
  readonly macroNames: Set<string>;
  readonly aliases: Declarations["aliases"] = new Map();
  readonly layouts: Declarations["layouts"] = new Map();
  readonly variablesByType: Declarations["variablesByType"] = new Map();
  readonly classVariables: Declarations["classVariables"] = new Map();
  readonly trustsPrelude: boolean;
  batch = new Batch();
  isDeclaring = false;
  nextMethodId: number;
  hasLiveObjects: Declarations["hasLiveObjects"] = () => false;
  attempt: Declarations["attempt"] = (work) => work();
  private readonly contents = new Map<Definition, Contents>();

  constructor(
    readonly types: TypeTable,
    host: Host,
    flags: ReadonlySet<string>,
    private readonly prelude: PreludeSupply,
  ) {
    this.expander = new Expander(reflect(this, host, flags), prelude.parseExpansion);
    this.userFiles = new FileSet(hostTree(host, flags), types.journal);
    this.preludeFiles = new FileSet(prelude.files, types.journal);
    this.macroNames = new Set(prelude.macroNames);
    this.trustsPrelude = prelude.isChecked;
    this.nextMethodId = prelude.methodCount;
  }

  contentsOf(definition: Definition): Contents {
    let contents = this.contents.get(definition);
    if (!contents) {
      this.contents.set(definition, (contents = new Contents()));
      this.prelude.fill(definition, contents);
    }
    return contents;
  }
}
