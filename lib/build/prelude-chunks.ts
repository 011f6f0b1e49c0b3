import { LENGTH_BYTES, type StoredSource, Tag } from "../declare/image/format.js";
import type { Def } from "../syntax/ast.js";
import type { Source, Span } from "../syntax/source.js";
import { Definition } from "../types/definition.js";
import type { Type } from "../types/type.js";

/** More than the reader takes at once, so that it never reads past the end. */
const PADDING = 4096;

/** Writes the chunks that lib/declare/image/chunk-reader.ts reads. Each method gives the place of what it wrote. */
export class ChunkWriter {
  private readonly parts: Buffer[] = [];
  private size = LENGTH_BYTES;
  private readonly sources = new Map<Source, number>();
  private readonly numbers: ReadonlyMap<Definition, number>;

  constructor(definitions: readonly Definition[]) {
    this.numbers = new Map(definitions.map((definition, number) => [definition, number]));
  }

  numberOf(definition: Definition): number {
    const number = this.numbers.get(definition);
    if (number === undefined) throw new Error(`${definition.fullName} is missing from the prelude image`);
    return number;
  }

  plain(value: unknown): number {
    const bytes = Buffer.from(`${" ".repeat(LENGTH_BYTES)}${JSON.stringify(value)}`);
    bytes.writeInt32LE(bytes.length - LENGTH_BYTES);
    this.parts.push(bytes);
    this.size += bytes.length;
    return this.size - bytes.length;
  }

  write(value: unknown): number {
    return this.plain(this.flatten(value));
  }

  finish(indexPlace: number): Uint8Array {
    const head = Buffer.alloc(LENGTH_BYTES);
    head.writeInt32LE(indexPlace);
    return Buffer.concat([head, ...this.parts, Buffer.alloc(PADDING)]);
  }

  flatten(value: unknown): unknown {
    if (typeof value === "bigint") return [Tag.bigint, String(value)];
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.flatten(item));
    if ("source" in value) return this.flattenSpan(value as Span);
    if (value instanceof Definition) return [Tag.definition, this.numberOf(value)];
    if ("kind" in value && "id" in value) return this.flattenType(value as Type);
    const defersBody = "kind" in value && value.kind === "Def" && (value as Def).body.kind !== "Nop";
    const flat: Record<string, unknown> = { ...value };
    for (const key in flat)
      flat[key] = defersBody && key === "body" ? [Tag.lazy, this.write(flat[key])] : this.flatten(flat[key]);
    return flat;
  }

  private flattenSpan({ source, start, end }: Span): unknown {
    let place = this.sources.get(source);
    if (place === undefined) {
      const stored: StoredSource = {
        name: source.name,
        path: source.path,
        text: this.plain(source.text),
        expansion: this.flatten(source.expansion),
      };
      this.sources.set(source, (place = this.plain(stored)));
    }
    return [source.expansion ? Tag.expansionSpan : Tag.fileSpan, place, start, end];
  }

  private flattenType(type: Type): unknown {
    switch (type.kind) {
      case "nominal": {
        const number = this.numberOf(type.definition);
        return type === type.definition.type
          ? [Tag.plainType, number]
          : [Tag.instance, number, this.flatten(type.args), type.keys];
      }
      case "virtual": return [Tag.virtual, this.flatten(type.base)];
      case "union": return [Tag.union, this.flatten(type.members)];
      case "metaclass": return [Tag.metaclass, this.flatten(type.instance)];
      case "number": return [Tag.number, String(type.value), this.flatten(type.numberType)];
      case "parameter": return [Tag.parameter, this.numberOf(type.owner), type.name];
      case "alias": return [Tag.alias, type.name];
      case "noReturn": case "untyped": return [Tag.noReturn];
    }
  }
}
