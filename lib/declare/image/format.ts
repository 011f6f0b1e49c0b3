// The prelude image is a row of chunks. Each is its length in four bytes and then JSON, and is named by its offset, its
// "place". The first four bytes of the image hold the place of the index. The build writes the image for the code that
// it compiles with it, so the format needs no version.
import { isUserCode, type Source } from "../../syntax/source.js";
import type { DefinitionKind, TypeParameter } from "../../types/definition.js";

export const LENGTH_BYTES = 4;

/** What JSON cannot say is an array that begins with one of these; no other array in the data begins with a number. */
export const Tag = {
  fileSpan: 0, expansionSpan: 1, definition: 2, bigint: 3, lazy: 4,
  plainType: 5, instance: 6, virtual: 7, union: 8, metaclass: 9, number: 10, parameter: 11, noReturn: 12, alias: 13,
} as const;

export type Places = readonly (readonly [name: string, place: number])[];

/** The number of a definition, and for a generic the place of the type as the child wrote it. */
export type StoredParent = number | readonly [definition: number, template: number];

/**
 * Definitions are numbered by their position; the top level and the built-in types come first. Every start
 * reads them all, so what is empty is left out.
 */
export interface StoredDefinition {
  readonly contents: number;
  readonly includes?: readonly StoredParent[];
  readonly extends?: readonly StoredParent[];
  /** This and the rest are absent for a built-in type, which exists already. */
  readonly header?: readonly [kind: DefinitionKind, name: string, namespace: number, span: unknown];
  readonly superclass?: StoredParent;
  readonly typeParams?: readonly TypeParameter[];
  readonly abstract?: true;
  readonly isFlagsEnum?: true;
  readonly enumBase?: number;
}

export interface StoredContents {
  /** In step with `Contents.tables`. */
  readonly tables: readonly Places[];
  readonly facts: unknown;
}

export interface StoredSource {
  readonly name: string;
  readonly path?: string;
  readonly text: number;
  readonly expansion?: unknown;
}

export interface Index {
  readonly definitions: readonly StoredDefinition[];
  readonly macroNames: readonly string[];
  readonly methodCount: number;
  /**
   * The place of the paths of all files, each with the place of its tree, or 0 when it is part of the image already.
   */
  readonly files: number;
  readonly statements: number;
  /** The place of the trees that macros in the optional libraries expand to, by `expansionKey`. */
  readonly expansions: number;
}

/** A macro's output is parsed alike wherever it has the same text and call. Null for output in a user's code. */
export function expansionKey({ text, expansion }: Source): string | null {
  return expansion && !isUserCode(expansion.call) ? `${expansion.call.start} ${text}` : null;
}
