import { fail } from "../diagnostics/diagnostic.js";
import type { Call, InlineMacro, Macro, Node } from "../syntax/ast.js";
import type { Type } from "../types/type.js";
import type { LookupScope, ReflectedMethod, Reflection } from "./reflection.js";

/** Where a macro is expanded. */
export interface MacroSite {
  /** Paths in the call's arguments and in inline code are looked up here. */
  readonly scope: LookupScope;
  /** `@type` */
  readonly type: Type;
  /** `@def` */
  readonly method: ReflectedMethod | null;
  readonly locals: Iterable<string>;
  /** How the output is parsed. By default "def" when there is a `method`, else "file". */
  readonly context?: "file" | "def" | "enum";
  /** Paths in a called macro's body are looked up here first: the type that defines the macro. */
  readonly definitionScope?: LookupScope;
}

/** Thrown by `{% skip_file %}`. The reader of the file declares `before` and drops the rest of that file. */
export class SkipFile extends Error {
  constructor(readonly before: Node) {
    super("skip_file");
  }
}

/** Whether the arguments of `call` fit the parameters of `macro`. */
export function acceptsCall(macro: Macro, call: Call): boolean {
  return macro.params.length === call.args.length;
}

/** Reports why none of `macros`, which share the name of `call`, accepts it. */
export function refuseCall(macros: readonly Macro[], call: Call): never {
  return fail("not-supported", `wrong number of arguments for macro '${macros[0].name}'`, call.span);
}

/** Whether a later definition takes the place of an earlier one of the same name, instead of overloading it. */
export function replacesMacro(later: Macro, earlier: Macro): boolean {
  return later.params.length === earlier.params.length;
}

/** Expands the macros of one program. Each result is parsed from a Source that has `expansion` set. */
export class Expander {
  constructor(private readonly reflection: Reflection) {}

  /** `call` with each `{{CONST}}` argument replaced by its value. Do this before choosing among overloads. */
  expandArguments(call: Call, site: MacroSite): Call {
    return fail("not-supported", "macros are not available", call.span);
  }

  expandCall(macro: Macro, call: Call, site: MacroSite): Node {
    return fail("not-supported", "macros are not available", call.span);
  }

  /** For `inherited`, `included`, `extended` and `finished`, with no `argument`; for `method_added` and `method_missing`. */
  expandHook(macro: Macro, argument: Call | ReflectedMethod | null, cause: Node["span"], site: MacroSite): Node {
    return fail("not-supported", "macros are not available", cause);
  }

  expandInline(node: InlineMacro, site: MacroSite): Node {
    return fail("not-supported", "macros are not available", node.span);
  }
}
