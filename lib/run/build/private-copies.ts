// V8 keeps type feedback for each function in the source, not for each closure. With one `add` factory for a whole
// program, its calls to `left` and `right` see every kind of node and cannot be inlined. A copy of the factory that
// serves a single node sees one callee each, so V8 can turn a tree of such nodes into straight code.
//
// This is the only file that compiles text, and the text is only ever a factory's source or generated keys.
import type { Type } from "../../types/type.js";
import type { Factory } from "../nodes/code.js";
import type { RuntimeOptions } from "../options.js";
import type { Fields, Value } from "../values.js";
import type { EngineTuning } from "./engine-tuning.js";

export type Shape = new (tag: Type) => Fields;

export class PrivateCopies {
  /** Replaces the usual thresholds. */
  readonly hotAfter: number | undefined;
  private readonly sources = new Map<Factory, string>();
  private readonly byFields = new Map<Factory, Map<string, Factory>>();
  private compiled = 0;

  private constructor(options: RuntimeOptions, private readonly tuning: EngineTuning) {
    this.hotAfter = options.hotAfter;
  }

  /** Null when they are not wanted, or when the engine refuses to compile text. */
  static open(options: RuntimeOptions, tuning: EngineTuning): PrivateCopies | null {
    if (!options.privateCopies) return null;
    const copies = new PrivateCopies(options, tuning);
    try {
      copies.compile("null");
      return copies;
    } catch {
      return null;
    }
  }

  copy<Copied extends Factory>(factories: readonly Copied[]): Copied[] {
    this.tuning.beforeCopying(factories.length);
    // Parentheses make V8 compile a function at once, which saves parsing it twice.
    return this.compile(`[${factories.map((factory) => `(${this.sourceOf(factory)})`).join()}]`) as Copied[];
  }

  /** A copy for all the nodes that use these fields. V8 looks a field up slowly where it sees many names. */
  copyForFields(factory: Factory, fields: string): Factory {
    const copies = this.byFields.get(factory) ?? new Map<string, Factory>();
    this.byFields.set(factory, copies);
    if (!copies.has(fields)) copies.set(fields, this.compile(`(${this.sourceOf(factory)})`) as Factory);
    return copies.get(fields) as Factory;
  }

  /** Makes frames with a hidden class of their own. Gives their keys too. */
  frameMaker(blanks: readonly Value[]): { keys: string[]; newFrame: () => Record<string, Value> } {
    const fields = blanks.map((blank, index) => `s${this.compiled}_${index}: ${literal(blank)}`);
    const newFrame = this.compile(`() => ({ ${fields.join()} })`) as () => Record<string, Value>;
    return { keys: Object.keys(newFrame()), newFrame };
  }

  shape(keys: readonly string[], blanks: readonly Value[]): Shape {
    const stores = keys.map((key, index) => `this.${key} = ${literal(blanks[index])};`);
    return this.compile(`function (tag) { this.tag = tag; ${stores.join("")} }`) as Shape;
  }

  copier(shape: Shape, keys: readonly string[]): (original: Fields) => Fields {
    const stores = keys.map((key) => `copy.${key} = original.${key} ?? null;`);
    const body = `const copy = new shape(original.tag); ${stores.join("")} return copy;`;
    const make = this.compile(`(shape) => (original) => { ${body} }`);
    return (make as (shape: Shape) => (original: Fields) => Fields)(shape);
  }

  private sourceOf(factory: Factory): string {
    let source = this.sources.get(factory);
    if (source === undefined) this.sources.set(factory, source = factory.toString());
    return source;
  }

  private compile(expression: string): unknown {
    // The number keeps V8's compilation cache from handing back an earlier copy.
    return new Function(`"use strict"; return ${expression}; // ${this.compiled++}`)();
  }
}

function literal(blank: Value): string {
  return typeof blank === "number" || typeof blank === "boolean" ? String(blank) : "null";
}
