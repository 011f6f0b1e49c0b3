import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../syntax/source.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { NominalType } from "../../types/type.js";
import { type Local, newLocal } from "./local.js";
import type { Typer } from "./typer.js";

/** Follows an `initialize` to see that each variable it assigns is assigned on every path, and before it is read. */
export class Initialization {
  /** `super` or another `initialize` may have assigned anything. */
  isDelegated = false;
  /** In the flow, each is a Bool where it is assigned and Nil where it is not. */
  private readonly marks: Map<string, Local>;
  private readonly earlyReads = new Map<string, Span>();

  constructor(
    private readonly typer: Typer,
    private readonly owner: NominalType,
  ) {
    this.marks = typer.memo.get(Initialization, () => new Map<string, Local>());
  }

  noteWrite(name: string, span: Span): void {
    const { flow, types } = this.typer;
    const mark = this.marks.get(name) ?? newLocal(name, 0, types.untyped);
    this.marks.set(name, mark);
    flow.set(mark, { kind: "declared", type: types.builtins.bool, span });
  }

  noteRead(name: string, span: Span): void {
    const mark = this.marks.get(name);
    const isAssigned = mark && this.typer.flow.find(mark)?.type === this.typer.types.builtins.bool;
    if (!isAssigned && !this.isDelegated && this.typer.typeOfDepth === 0 && !this.earlyReads.has(name))
      this.earlyReads.set(name, span);
  }

  /** Call it at the end of the body. As in Crystal, an early `return` is not looked at. */
  check(span: Span): void {
    const { program, types, flow } = this.typer;
    const { nil, bool } = types.builtins;
    for (const { name, type, initializer } of program.instanceVariables(this.owner).values()) {
      const mark = this.marks.get(name);
      if (initializer || isSubtype(types, nil, type)) continue;
      const subject = `instance variable '${name}' of ${typeName(this.owner)}`;
      if (!mark) {
        const isSkipped = this.typer.context.method?.def.mentionsMacroType && !this.isDelegated;
        if (isSkipped)
          fail(
            "variable-not-initialized",
            `${subject} was not initialized in this 'initialize', rendering it nilable`,
            span,
          );
        continue;
      }
      const earlyRead = this.earlyReads.get(name);
      if (!earlyRead && (this.isDelegated || flow.isDead || flow.find(mark)?.type === bool)) continue;
      fail("variable-not-initialized", `${subject} must be ${typeName(type)}, not Nil`, earlyRead ?? span, {
        notes: [
          earlyRead
            ? `Instance variable '${name}' was used before it was initialized in one of the 'initialize' methods, rendering it nilable`
            : `Instance variable '${name}' is not assigned on every path through this 'initialize', rendering it nilable`,
        ],
      });
    }
  }
}
