import type { Program } from "../../declare/program.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Instance, Typing } from "../../infer/instance.js";
import type { TypedNode } from "../../infer/typed-tree.js";
import { reachableInstances } from "../../infer/walk.js";
import type { Span } from "../../syntax/source.js";
import { casesIn } from "../cases/routes.js";
import { inSourceOrder, placeKey } from "../places.js";
import { isWritten } from "../survey.js";
import { declaredUnionWidens, whenUnionWidens } from "./merged-unions.js";
import { macroTypeIsReceiver } from "./macro-type.js";
import { overrideBreaksReturn } from "./overrides.js";
import { isAInvariant, whenClassValue } from "./type-tests.js";

/** Warns of Crystal's traps from the records of one inference. In the REPL it reports each place once. */
export class TrapFinder {
  private readonly seen = new WeakSet<Typing>();
  private readonly reported = new Map<string, true>();
  private readonly checked = { expansions: 0 };

  constructor(private readonly program: Program) {}

  /** The traps that no earlier call found. What it remembers is journalled, so a rolled-back entry hides none. */
  findTraps(main: Instance): Diagnostic[] {
    const { program } = this;
    const { types } = program;
    const testers = new Set<Instance>();
    const reached = reachableInstances(
      main,
      ({ typing }) => !this.seen.has(typing),
      (node, instance) => mayHoldTest(node) && testers.add(instance),
    );
    if (types.journal.isOpen) {
      for (const { typing } of reached) this.seen.add(typing);
      types.journal.record(() => reached.forEach(({ typing }) => this.seen.delete(typing)));
    }
    const instances = reached.filter(isWritten);
    const withTests = instances.filter((instance) => testers.has(instance));
    const expansions = program.expansions.slice(this.checked.expansions);
    types.journal.assign(this.checked, "expansions", program.expansions.length);
    const found = [
      ...casesIn(withTests).flatMap((written) => [
        ...whenUnionWidens(types, written),
        ...whenClassValue(types, written),
      ]),
      ...program.declaredMerges.flatMap((merge) => declaredUnionWidens(types, merge)),
      ...isAInvariant(program, withTests),
      ...expansions.flatMap(macroTypeIsReceiver),
      ...overrideBreaksReturn(program, instances),
    ];
    return found.filter((trap) => this.isNew(trap)).sort((a, b) => inSourceOrder(a.span as Span, b.span as Span));
  }

  private isNew({ code, span }: Diagnostic): boolean {
    const key = `${code} ${placeKey(span as Span)}`;
    if (this.reported.has(key)) return false;
    this.program.types.journal.set(this.reported, key, true);
    return true;
  }
}

/** Only instances with such a node need to be walked again. A `typeof` may hold a `case`. */
function mayHoldTest(node: TypedNode): boolean {
  if (node.kind === "TypeValue") return node.operands.length > 0;
  return node.kind === "Remark" ? node.about.kind === "case" : node.kind === "IsA";
}
