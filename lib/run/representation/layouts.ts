import { ancestorsOf } from "../../types/hierarchy.js";
import type { NominalType, Type } from "../../types/type.js";
import type { PrivateCopies, Shape } from "../build/private-copies.js";
import type { RuntimeOptions } from "../options.js";
import type { Parts } from "../plan/scattering.js";
import type { ArrayValue, Fields, Value } from "../values.js";
import { Shapes } from "./shapes.js";
import { slotKindOf } from "./tags.js";

export type FieldTypes = ReadonlyMap<string, { readonly type: Type }>;

/** How the objects of one class are made. */
export interface Layout {
  readonly fields: FieldTypes;
  readonly shape: Shape;
  readonly parts: Parts;
  /** Finishes a new object, for the few that need more than blank fields. */
  readonly prepare: ((object: Fields) => Fields) | null;
  shallowCopy?: (original: Fields) => Fields;
}

/** Makes and copies objects: JavaScript objects with their tag and a property for each field. */
export class Layouts {
  private readonly layouts = new Map<Type, Layout>();
  private readonly keys = new Map<string, string>();
  private readonly shapes: Shapes;

  constructor(private readonly options: RuntimeOptions, private readonly copies: PrivateCopies | null) {
    this.shapes = new Shapes(options, copies, (type) => this.partsOf(type));
  }

  /** A name has one key in every class, so a subclass or a module may add fields in any order. */
  keyOf(name: string): string {
    let key = this.keys.get(name);
    // Passing through an object interns the string, without which V8 would look it up at each access.
    if (!key) this.keys.set(name, key = Object.keys({ [`f${this.keys.size}`]: null })[0]);
    return key;
  }

  of(type: NominalType): Layout {
    let layout = this.layouts.get(type);
    if (!layout) this.layouts.set(type, layout = this.lay(type));
    return layout;
  }

  /** The REPL may have added fields. */
  forgetOutdated(): void {
    for (const [type, { parts }] of this.layouts) {
      if (this.options.fieldsOf(type as NominalType).size !== parts.size) this.layouts.delete(type);
    }
  }

  allocate(type: NominalType): Fields {
    const { shape, prepare } = this.of(type);
    return prepare ? prepare(new shape(type)) : new shape(type);
  }

  shallowCopier(type: NominalType): (original: Fields) => Fields {
    const layout = this.of(type);
    const { shape, fields } = layout;
    const keys = [...fields.keys()].map((name) => this.keyOf(name));
    return (layout.shallowCopy ??=
      this.copies?.copier(shape, keys) ?? ((original) => Object.assign(new shape(type), original)));
  }

  /** What a place holds before anything is stored in it: zero, false or nil. */
  blankOf(type: Type): Value {
    const { types } = this.options;
    if (type === types.builtins.bool) return false;
    return slotKindOf(types, type) === "other" ? null : 0;
  }

  /** The element type, if this is a StaticArray: a struct whose `@items` belong to its value. */
  staticElement(type: NominalType): Type | null {
    return type.definition.fullName === "StaticArray" ? this.options.types.argumentsOf(type)[0] : null;
  }

  private lay(type: NominalType): Layout {
    const fields = this.options.fieldsOf(type);
    const parts = this.partsOf(type);
    return { fields, shape: this.shapes.of(type, parts), parts, prepare: this.preparationOf(type, fields) };
  }

  private partsOf(type: NominalType): Parts {
    return new Map([...this.options.fieldsOf(type)].map(([name, field]) =>
      [this.keyOf(name), { kind: slotKindOf(this.options.types, field.type), blank: this.blankOf(field.type) }]));
  }

  private preparationOf(type: NominalType, fields: FieldTypes): Layout["prepare"] {
    const { types } = this.options;
    if (ancestorsOf(types, type).some((one) => one.kind === "nominal" && one.definition === types.builtins.array)) {
      return (object) => Object.assign(object, { items: [], start: 0 });
    }
    const element = this.staticElement(type);
    const [, size] = type.args;
    if (!element || size.kind !== "number") return null;
    const tag = fields.get("@items")?.type as NominalType;
    const blank = (): Value => {
      const isStruct = element.kind === "nominal" && this.staticElement(element) !== null;
      return isStruct ? this.allocate(element) : this.blankOf(element);
    };
    return (object) => {
      const items: ArrayValue = { tag, items: Array.from({ length: Number(size.value) }, blank), start: 0 };
      object[this.keyOf("@items")] = items;
      return object;
    };
  }
}
