import type { Expansion, Source } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType, Type } from "../../types/type.js";
import { LENGTH_BYTES, type StoredSource, Tag } from "./format.js";
import type { PreludeImage } from "./prelude-image.js";

/** Most chunks are smaller, and then take one read. */
const FIRST_READ = 2048;

/** Turns chunks of the image back into nodes, spans and types. */
export class ChunkReader {
  /** By their numbers in the image. */
  readonly definitions: Definition[] = [];
  private readonly decoder = new TextDecoder();
  private readonly kinds = new Map<string, string>();
  private readonly sources = new Map<number, Source>();

  constructor(
    private readonly image: PreludeImage,
    private readonly types: TypeTable,
    private readonly findAlias: (fullName: string) => Type,
  ) {}

  indexPlace(): number {
    return numberAt(this.image.read(0, LENGTH_BYTES));
  }

  plain(place: number): unknown {
    const head = this.image.read(place, FIRST_READ);
    const end = LENGTH_BYTES + numberAt(head);
    return JSON.parse(
      this.decoder.decode((end <= FIRST_READ ? head : this.image.read(place, end)).subarray(LENGTH_BYTES, end)),
    );
  }

  readonly read = (place: number): unknown => this.revive(this.plain(place));

  /** Works in place, because what JSON.parse built is already nearly all that is needed. */
  revive(stored: unknown): unknown {
    if (typeof stored !== "object" || stored === null) return stored;
    if (Array.isArray(stored)) {
      if (typeof stored[0] === "number") return this.reviveTagged(stored);
      for (let index = 0; index < stored.length; index++) stored[index] = this.revive(stored[index]);
      return stored;
    }
    const holder = stored as Record<string, unknown>;
    if (typeof holder.kind === "string") holder.kind = this.interned(holder.kind);
    for (const key in holder) {
      const field = holder[key];
      if (typeof field !== "object" || field === null) continue;
      if (key === "body" && Array.isArray(field) && field[0] === Tag.lazy) this.deferBody(holder, field[1] as number);
      else holder[key] = this.revive(field);
    }
    return holder;
  }

  /** V8 compares property names by address. JSON.parse gives other strings, which would slow every test of a kind. */
  private interned(kind: string): string {
    let name = this.kinds.get(kind);
    if (name === undefined) this.kinds.set(kind, (name = Object.keys({ [kind]: null })[0]));
    return name;
  }

  private deferBody(def: object, place: number): void {
    let body: unknown;
    Object.defineProperty(def, "body", { enumerable: true, get: () => (body ??= this.read(place)) });
  }

  private reviveTagged(stored: readonly unknown[]): unknown {
    const tag = stored[0];
    if (tag === Tag.fileSpan || tag === Tag.expansionSpan) {
      return {
        source: this.sourceAt(stored[1] as number, tag === Tag.expansionSpan),
        start: stored[2],
        end: stored[3],
      };
    }
    if (tag === Tag.definition) return this.definitions[stored[1] as number];
    return tag === Tag.bigint ? BigInt(stored[1] as string) : this.reviveType(tag, stored[1], stored[2], stored[3]);
  }

  private reviveType(tag: unknown, first: unknown, second: unknown, third: unknown): Type {
    const { types, definitions } = this;
    switch (tag) {
      case Tag.plainType: return definitions[first as number].type;
      case Tag.instance:
        return types.instantiate(definitions[first as number], this.revive(second) as Type[], third as string[] | null);
      case Tag.virtual: return types.virtual(this.revive(first) as NominalType);
      case Tag.union: return types.union(this.revive(first) as Type[]);
      case Tag.metaclass: return types.metaclass(this.revive(first) as Type);
      case Tag.number: return types.numberArgument(BigInt(first as string), this.revive(second) as NominalType);
      case Tag.parameter: return types.parameter(definitions[first as number], second as string);
      case Tag.alias: return this.findAlias(first as string);
      default: return types.noReturn;
    }
  }

  private sourceAt(place: number, isExpansion: boolean): Source {
    let source = this.sources.get(place);
    if (!source) this.sources.set(place, (source = new ImageSource(this, place, isExpansion)));
    return source;
  }
}

function numberAt(bytes: Uint8Array): number {
  return bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (bytes[3] << 24);
}

/** Few of a prelude's texts are ever shown, so each is read only then. */
class ImageSource implements Source {
  readonly isPrelude = true;
  #stored: StoredSource | undefined;
  #text: string | undefined;
  #expansion: Expansion | undefined;
  readonly #reader: ChunkReader;

  constructor(reader: ChunkReader, private readonly place: number, private readonly isExpansion: boolean) {
    this.#reader = reader;
  }

  get name(): string {
    return this.stored.name;
  }

  get path(): string | undefined {
    return this.stored.path;
  }

  get text(): string {
    return (this.#text ??= this.#reader.plain(this.stored.text) as string);
  }

  get expansion(): Expansion | undefined {
    return this.isExpansion ? (this.#expansion ??= this.#reader.revive(this.stored.expansion) as Expansion) : undefined;
  }

  private get stored(): StoredSource {
    return (this.#stored ??= this.#reader.plain(this.place) as StoredSource);
  }
}
