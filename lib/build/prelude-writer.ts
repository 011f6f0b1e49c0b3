import type { Named } from "../declare/contents.js";
import type { Declarations } from "../declare/declarations.js";
import type { Index, StoredContents, StoredDefinition, StoredParent } from "../declare/image/format.js";
import type { Statement } from "../declare/members.js";
import type { Node } from "../syntax/ast.js";
import type { Definition, Parent } from "../types/definition.js";
import { genericSelf } from "../types/hierarchy.js";
import { ChunkWriter } from "./prelude-chunks.js";

export interface ImageParts {
  /** The types beyond the built-in ones. */
  readonly defined: readonly Definition[];
  readonly statements: readonly Statement[];
  /** A file that is declared already has no tree. */
  readonly files: ReadonlyMap<string, Node | null>;
  readonly expansions: ReadonlyMap<string, Node>;
}

export function writeImage(state: Declarations, { defined, statements, files, expansions }: ImageParts): Uint8Array {
  const builtIn = [state.types.main, ...state.types.builtins.all];
  const writer = new ChunkWriter([...builtIn, ...defined]);
  const storeTrees = (trees: ImageParts["files"]): number =>
    writer.plain([...trees].map(([key, tree]) => [key, tree ? writer.write(tree) : 0]));
  const index: Index = {
    definitions: [
      ...builtIn.map((definition) => storeDefinition(state, writer, definition, false)),
      ...defined.map((definition) => storeDefinition(state, writer, definition, true)),
    ],
    macroNames: [...state.macroNames],
    methodCount: state.nextMethodId,
    files: storeTrees(files),
    expansions: storeTrees(expansions),
    statements: writer.write(statements),
  };
  return writer.finish(writer.plain(index));
}

function storeDefinition(
  state: Declarations,
  writer: ChunkWriter,
  definition: Definition,
  hasHeader: boolean,
): StoredDefinition {
  const { kind, name, namespace, typeParams, abstract, span, enumBase, isFlagsEnum, superclass } = definition;
  const storeParent = (parent: Parent): StoredParent => {
    const number = writer.numberOf(parent.definition);
    if (!parent.definition.type.bare) return number;
    return [number, writer.write(parent.resolve(genericSelf(state.types, definition)))];
  };
  const { tables, facts } = state.contentsOf(definition);
  const contents: StoredContents = {
    tables: tables.map((table) => table.all().map(([key, value]) => [key, writer.write(withTarget(state, value))])),
    facts: writer.flatten(facts),
  };
  return {
    contents: writer.plain(contents),
    ...(definition.includes.length > 0 && { includes: definition.includes.map(storeParent) }),
    ...(definition.extends.length > 0 && { extends: definition.extends.map(storeParent) }),
    ...(hasHeader && namespace && {
      header: [kind, name, writer.numberOf(namespace), writer.flatten(span)],
      ...(superclass && { superclass: storeParent(superclass) }),
      ...(typeParams.length > 0 && { typeParams }),
      ...(abstract && { abstract }),
      ...(isFlagsEnum && { isFlagsEnum }),
      ...(enumBase && { enumBase: writer.numberOf(enumBase.definition) }),
    }),
  };
}

/** Nearly every script does arithmetic, and would otherwise resolve the aliases of the number types. */
function withTarget({ aliases }: Declarations, entry: object): object {
  const { meaning } = entry as Partial<Named>;
  const progress = meaning?.kind === "aliasDeclaration" ? aliases.get(meaning) : undefined;
  if (!progress?.target || progress.recursive) return entry;
  return { ...entry, meaning: { ...meaning, resolved: progress.target } };
}
