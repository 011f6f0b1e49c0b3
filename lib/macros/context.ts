import type { Block, BlockParam, Call, Node } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Type } from "../types/type.js";
import type { Budget } from "./budget.js";
import type { Paste } from "./pasting.js";
import type { LookupScope, ReflectedMethod, Reflection } from "./reflection.js";
import { elementsToUnpack, spread } from "./unpacking.js";

/** Where a macro is expanded. */
export interface MacroSite {
  /** Where paths are looked up, also those in the macro's own body. */
  readonly scope: LookupScope;
  /** `@type` */
  readonly type: Type;
  /** `@def` */
  readonly method: ReflectedMethod | null;
  readonly locals: LocalNames;
  /** How the output is parsed. By default "def" when there is a `method`, else "file". */
  readonly context?: "file" | "def" | "enum";
}

/** The state of one expansion. */
export interface Context {
  readonly reflection: Reflection;
  readonly site: MacroSite;
  /** The call, the inline code, or what set off a hook. */
  readonly cause: Span;
  /** Null in inline code and hooks. */
  readonly call: Call | null;
  readonly isInline: boolean;
  readonly variables: Map<string, Node>;
  readonly budget: Budget;
  /** The text so far. */
  readonly output: string[];
  readonly pastes: Paste[];
  /** The local variable that `%name{keys}` stands for. */
  freshName(name: string, keys: string): string;
  readonly evaluate: (node: Node) => Node;
  /** Evaluates code that was written elsewhere, with none of these variables. */
  evaluateAt(node: Node, scope: LookupScope): Node;
}

/** Runs `action` with the names set, and then gives them their earlier meaning back. */
export function withVariables<T>(
  context: Context,
  names: readonly { name: string }[],
  values: readonly Node[],
  action: () => T,
): T {
  const { variables } = context;
  const bound = names.slice(0, values.length);
  const hidden = bound.map(({ name }) => variables.get(name));
  bound.forEach(({ name }, index) => variables.set(name, values[index]));
  const result = action();
  bound.forEach(({ name }, index) => {
    const earlier = hidden[index];
    if (earlier) variables.set(name, earlier);
    else variables.delete(name);
  });
  return result;
}

export function runBlock(context: Context, block: Block, values: readonly Node[]): Node {
  const bindings = bind(block.params, values);
  const [params, bound] = [bindings.map(([param]) => param), bindings.map(([, value]) => value)];
  return withVariables(context, params, bound, () => context.evaluate(block.body));
}

function bind(params: readonly BlockParam[], values: readonly Node[]): (readonly [BlockParam, Node])[] {
  return spread(values, params.map(({ splat }) => splat)).flatMap((value, index) => {
    const param = params[index];
    return param.unpack ? bind(param.unpack, elementsToUnpack(value, param.span)) : [[param, value] as const];
  });
}

/** The variables in scope. They are asked for by name, since a large program has far more than one expansion uses. */
export type LocalNames = Pick<ReadonlySet<string>, "has">;
