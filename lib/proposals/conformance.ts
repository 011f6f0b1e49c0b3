import type { Method } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import { layOut } from "../infer/calls/layout.js";
import { takesBlock } from "../infer/calls/site.js";
import { type Candidate, candidatesIn } from "../infer/lookup.js";
import type { Node } from "../syntax/ast.js";
import type { Definition } from "../types/definition.js";
import { ancestorsOf } from "../types/hierarchy.js";
import { isSubtype } from "../types/subtyping.js";
import { isUnbound, type NominalType, type Type } from "../types/type.js";
import { restrictionType } from "./restriction-types.js";

export function isInterface(type: Type): type is NominalType & { definition: { kind: "interface" } } {
  return type.kind === "nominal" && type.definition.kind === "interface";
}

/** Which types have the methods of which interfaces. */
export class Conformance {
  /** The types found to conform so far. No other can have reached a variable of the interface's type. */
  private readonly witnesses = new Map<Definition, Type[]>();
  /** An interface may mention itself; a question that comes round again is taken as answered. */
  private readonly assumed = new Set<string>();

  constructor(private readonly program: Program) {}

  /** Interfaces may conform to one another in a ring, so those among the witnesses are replaced by their own. */
  witnessesOf(type: NominalType): readonly Type[] {
    const found = new Set<Type>([type]);
    for (const one of found)
      if (isInterface(one)) this.witnesses.get(one.definition)?.forEach((witness) => found.add(witness));
    return isInterface(type) ? [...found].filter((one) => !isInterface(one)) : [];
  }

  conforms(sub: Type, sup: Type): boolean {
    if (!isInterface(sup) || this.missing(sub, sup).length > 0) return false;
    const { types } = this.program;
    const known = this.witnesses.get(sup.definition) ?? [];
    this.witnesses.set(sup.definition, known);
    const witness = types.devirtualize(sub);
    if (known.includes(witness) || isUnbound(witness) || this.assumed.size > 0) return true;
    types.journal.push(known, witness);
    types.onInstantiate?.(sup);
    return true;
  }

  /** The interface's methods that `type` lacks. */
  missing(type: Type, wanted: NominalType): Method[] {
    const { program } = this;
    const key = `${type.id} ${wanted.id}`;
    if (this.assumed.has(key)) return [];
    this.assumed.add(key);
    try {
      const required = program
        .methodNames(wanted.definition, "instance")
        .flatMap((name) => program.methodsNamed(wanted.definition, "instance", name));
      return required.filter(
        (method) =>
          !candidatesIn(program, ancestorsOf(program.types, type), method.def.name).some((candidate) =>
            this.meets(type, candidate, method),
          ),
      );
    } finally {
      this.assumed.delete(key);
    }
  }

  /** Types that are written on both sides must agree; the rest is checked when a call is typed. */
  private meets(self: Type, { method: { def, visibility }, owner }: Candidate, required: Method): boolean {
    const wanted = required.def;
    const layout = layOut(def, wanted.params.length, []);
    if (visibility !== "public" || takesBlock(def) !== takesBlock(wanted) || !Array.isArray(layout)) return false;
    const fits = (sub: Type | null, sup: Type | null): boolean =>
      !sub || !sup || isSubtype(this.program.types, sub, sup);
    const [promised, given] = [required.owner.type, owner].map(
      (holder) =>
        (node: Node | null): Type | null =>
          restrictionType(this.program, node, { owner: holder, self }),
    );
    return (
      fits(given(def.returnType), promised(wanted.returnType)) &&
      wanted.params.every(({ restriction }, at) =>
        fits(promised(restriction), given(def.params[layout[at]].restriction)),
      )
    );
  }
}
