import type { Node } from "../../syntax/ast.js";
import { parse, type ParseOptions } from "../../syntax/parser.js";
import type { Source, Span } from "../../syntax/source.js";
import { type Definition, fixedParent, type Parent } from "../../types/definition.js";
import { extend, include, inherit } from "../../types/hierarchy.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType, Type } from "../../types/type.js";
import type { Contents, Facts } from "../contents.js";
import type { FileTree } from "../files/file-set.js";
import { preludeTree } from "../files/prelude-tree.js";
import { genericParent } from "../lookup/substitution.js";
import type { Statement } from "../members.js";
import type { PreludeSupply } from "../program-state.js";
import { ChunkReader } from "./chunk-reader.js";
import {
  expansionKey,
  type Index,
  type Places,
  type StoredContents,
  type StoredDefinition,
  type StoredParent,
} from "./format.js";
import type { PreludeImage } from "./prelude-image.js";

/** The prelude of one program. Its hierarchy is set up at once, and everything inside a type on first use. */
export class LoadedPrelude implements PreludeSupply {
  readonly isChecked = true;
  readonly files: FileTree;
  readonly macroNames: readonly string[];
  readonly methodCount: number;
  private readonly reader: ChunkReader;
  private readonly index: Index;
  private readonly contentPlaces = new Map<Definition, number>();
  private expansionPlaces: ReadonlyMap<string, number> | undefined;

  constructor(image: PreludeImage, private readonly types: TypeTable, findAlias: (fullName: string) => Type) {
    const reader = (this.reader = new ChunkReader(image, types, findAlias));
    const index = (this.index = reader.plain(reader.indexPlace()) as Index);
    this.macroNames = index.macroNames;
    this.methodCount = index.methodCount;
    let places: Map<string, number> | undefined;
    const trees = (): Map<string, number> => (places ??= new Map(reader.plain(index.files) as Places));
    this.files = preludeTree(() => [...trees().keys()], (path, requiredAt) => {
      const place = trees().get(path);
      return place ? (reader.read(place) as Node) : { kind: "Nop", span: requiredAt };
    });
    reader.definitions.push(types.main, ...types.builtins.all);
    index.definitions.forEach(({ header, typeParams }) => {
      if (!header) return;
      reader.definitions.push(types.define(header[0], header[1], reader.definitions[header[2]], typeParams ?? []));
    });
    index.definitions.forEach((stored, number) => this.link(reader.definitions[number], stored));
  }

  statements(): Statement[] {
    return this.reader.read(this.index.statements) as Statement[];
  }

  readonly parseExpansion = (source: Source, options?: ParseOptions): Node => {
    // Output inside a method is parsed with that method's variables, and was not made at build time.
    const key = options?.context === "def" ? null : expansionKey(source);
    const place =
      key !== null && (this.expansionPlaces ??= new Map(this.reader.plain(this.index.expansions) as Places)).get(key);
    return place ? (this.reader.read(place) as Node) : parse(source, options);
  };

  fill(definition: Definition, contents: Contents): void {
    const place = this.contentPlaces.get(definition);
    if (place === undefined) return;
    const { tables, facts } = this.reader.plain(place) as StoredContents;
    contents.tables.forEach((table, index) => table.fillFromImage(tables[index], this.reader.read));
    contents.facts = this.reader.revive(facts) as Facts;
  }

  private link(definition: Definition, stored: StoredDefinition): void {
    const { types, reader } = this;
    this.contentPlaces.set(definition, stored.contents);
    stored.includes?.forEach((module) => include(types, definition, this.parent(module)));
    stored.extends?.forEach((module) => extend(types, definition, this.parent(module)));
    if (!stored.header) return;
    definition.span = reader.revive(stored.header[3]) as Span | null;
    if (stored.abstract) definition.abstract = true;
    if (stored.isFlagsEnum) definition.isFlagsEnum = true;
    if (stored.enumBase !== undefined) definition.enumBase = reader.definitions[stored.enumBase].type;
    if (stored.superclass !== undefined) inherit(types, definition, this.parent(stored.superclass));
  }

  private parent(stored: StoredParent): Parent {
    const { definitions, read } = this.reader;
    if (typeof stored === "number") return fixedParent(definitions[stored].type);
    return genericParent(this.types, definitions[stored[0]], () => read(stored[1]) as NominalType);
  }
}
