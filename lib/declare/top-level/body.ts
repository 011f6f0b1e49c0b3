import type { LocalNames } from "../../macros/context.js";
import type { Annotation, Node, Visibility } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/children.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import type { Declarations } from "../declarations.js";
import type { Statement } from "../members.js";

type Declare = (body: Body, node: Node, visibility: Visibility) => void;

/** How far the members of an enum have been numbered. */
export interface EnumProgress {
  readonly isReopened: boolean;
  next: bigint;
  all: bigint;
  count: number;
}

/** A file or a type's body that is being declared. It gathers the statements that are left to run. */
export class Body {
  readonly statements: Statement[] = [];
  /** Read, and waiting for the declaration that they stand before. */
  annotations: Annotation[] = [];
  enumProgress: EnumProgress | null = null;
  private knownLocals: Set<string> | null = null;
  private scanned = 0;

  constructor(
    readonly state: Declarations,
    readonly owner: Definition,
    private readonly declareNode: Declare,
    private readonly outerLocals: LocalNames = new Set(),
  ) {}

  /** The local variables so far, which a macro's output is parsed with. They are listed only when asked for. */
  get locals(): LocalNames {
    return { has: (name) => this.scanLocals().has(name) || this.outerLocals.has(name) };
  }

  declare(node: Node, visibility: Visibility = "public"): void {
    this.declareNode(this, node, visibility);
  }

  /** Declares what `fill` adds in a body of its own. A type's body shares the local variables of its file. */
  nest(owner: Definition, span: Span, fill: (inner: Body) => void): void {
    const inner = new Body(this.state, owner, this.declareNode, owner === this.state.types.main ? undefined : this.locals);
    if (!this.state.trustsPrelude || isUserCode(span)) this.state.batch.unchecked.add(owner);
    fill(inner);
    if (inner.statements.length > 0) this.statements.push({ kind: "body", owner, statements: inner.statements, span });
  }

  takeAnnotations(): Annotation[] {
    return this.annotations.splice(0);
  }

  private scanLocals(): Set<string> {
    const locals = (this.knownLocals ??= new Set());
    const scan = (node: Node): void => {
      if (node.kind === "Var" && node.name !== "self") locals.add(node.name);
      else if (node.kind !== "Block" && node.kind !== "Def" && !node.kind.startsWith("Macro")) forEachChild(node, scan);
    };
    const scanStatement = (statement: Statement): void => {
      if (statement.kind === "code") scan(statement.node);
      if (statement.kind === "body" && statement.owner !== this.state.types.main) {
        statement.statements.forEach(scanStatement);
      }
    };
    this.statements.slice(this.scanned).forEach(scanStatement);
    this.scanned = this.statements.length;
    return locals;
  }
}
