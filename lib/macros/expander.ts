import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { distinct } from "../lists.js";
import type { Call, InlineMacro, Macro, MacroLiteral, Node } from "../syntax/ast.js";
import { parse } from "../syntax/parser.js";
import { isUserCode, type Span } from "../syntax/source.js";
import { bindArguments } from "./arguments.js";
import { Budget } from "./budget.js";
import type { Context, MacroSite } from "./context.js";
import { evaluate } from "./evaluator.js";
import { SkipRequest } from "./methods/functions.js";
import { relocated } from "./pasting.js";
import { resolveOrNil } from "./paths.js";
import type { ReflectedMethod, Reflection } from "./reflection.js";
import { render, renderValue } from "./template.js";
import { methodValue, NIL } from "./values.js";

export { acceptsCall, refuseCall, replacesMacro } from "./arguments.js";
export type { MacroSite } from "./context.js";

/** Thrown by `{% skip_file %}`. The reader of the file declares `before` and drops the rest of that file. */
export class SkipFile extends Error {
  constructor(readonly before: Node) {
    super("skip_file");
  }
}

/**
 * What is kept about one place in the source. Inference expands the same call on each pass over a loop, and reaches
 * a fixed point only if the fresh variables keep their names.
 */
interface Place {
  readonly freshNames: Map<string, string>;
  readonly parsed: Map<string, Node>;
}

type Frame = Pick<Context, "site" | "cause" | "call" | "isInline" | "variables">;

const SIMPLE_LITERALS: ReadonlySet<string> = new Set([
  "NilLiteral", "BoolLiteral", "NumberLiteral", "CharLiteral", "StringLiteral", "SymbolLiteral",
]);

/** Expands the macros of one program. Each result is parsed from a Source that has `expansion` set. */
export class Expander {
  private readonly places = new WeakMap<Span, Place>();
  private freshCount = 0;

  constructor(private readonly reflection: Reflection, private readonly parseText: typeof parse = parse) {}

  /** `call` with each `{{CONST}}` argument replaced by its value. Do this before choosing among overloads. */
  expandArguments(call: Call, site: MacroSite): Call {
    const expand = (arg: Node): Node => {
      if (arg.kind !== "MacroExpression") return arg;
      const expanded = this.expandInline(arg, site);
      if (expanded.kind !== "Path") return expanded;
      const value = resolveOrNil(expanded, this.inlineContext(arg.span, site));
      return value === NIL ? expanded : value;
    };
    if (![...call.args, ...call.namedArgs.map(({ value }) => value)].some(({ kind }) => kind === "MacroExpression")) {
      return call;
    }
    return {
      ...call,
      args: call.args.map(expand),
      namedArgs: call.namedArgs.map((arg) => ({ ...arg, value: expand(arg.value) })),
    };
  }

  expandCall(macro: Macro, call: Call, site: MacroSite): Node {
    const frame = { site, cause: call.span, call, isInline: false, variables: bindArguments(macro, call) };
    return this.expandMacro(macro, frame, this.placeOf(call.span));
  }

  /** Only `method_added` and `method_missing` have an `argument`. */
  expandHook(macro: Macro, argument: Call | ReflectedMethod | null, cause: Span, site: MacroSite): Node {
    const variables = new Map<string, Node>();
    if (argument) {
      variables.set(macro.params[0].name, "def" in argument ? methodValue(argument, site.scope.owner) : argument);
    }
    return this.expandMacro(macro, { site, cause, call: null, isInline: false, variables }, newPlace());
  }

  /** A MacroLiteral is a name or a type that a macro has put into a constant's value. */
  expandInline(node: InlineMacro | MacroLiteral, site: MacroSite): Node {
    const context = this.inlineContext(node.span, site);
    const place = this.placeOf(node.span);
    return this.run(null, context, place, () => {
      if (node.kind !== "MacroExpression") return render(node, context);
      const value = context.evaluate(node.value);
      if (node.output && SIMPLE_LITERALS.has(value.kind)) return { ...value, span: node.span };
      return renderValue(node, value, context);
    });
  }

  private expandMacro(macro: Macro, frame: Frame, place: Place): Node {
    const context = this.contextOf(frame, place, new Budget(frame.cause));
    return this.run(macro, context, place, () => {
      try {
        render(macro.body, context);
      } catch (problem) {
        if (!(problem instanceof CompileError)) throw problem;
        throw new CompileError(problem.diagnostics.map((diagnostic) => tracedToCall(diagnostic, macro, frame.cause)));
      }
    });
  }

  /** `produce` writes the output, or gives the finished node where there is nothing to parse. */
  private run(macro: Macro | null, context: Context, place: Place, produce: () => Node | void): Node {
    try {
      return produce() ?? this.parseOutput(macro, context, place);
    } catch (problem) {
      throw problem instanceof SkipRequest ? new SkipFile(this.parseOutput(macro, context, place)) : problem;
    }
  }

  private parseOutput(macro: Macro | null, { output, pastes, site, cause }: Context, { parsed }: Place): Node {
    const whole = output.join("").trimEnd();
    const start = whole.lastIndexOf("\n", whole.length - whole.trimStart().length) + 1;
    const text = whole.slice(start);
    if (text === "") return { kind: "Nop", span: cause };
    const key = `${macro?.span.start} ${text}`;
    let node = parsed.get(key);
    if (!node) {
      const expansion = { macroName: macro?.name ?? null, call: cause, definition: macro?.nameSpan ?? null };
      const source = { name: macro ? `macro '${macro.name}'` : "macro code", text, expansion };
      node = this.parseText(source, {
        locals: distinct(text.split(/[^\w\u0080-\uffff]+/)).filter((word) => site.locals.has(word)),
        flags: this.reflection.flags,
        context: syntaxContext(macro, site, text),
      });
      node = relocated(node, pastes.map(({ at, original }) => ({ at: at - start, original })));
      parsed.set(key, node);
    }
    return node;
  }

  private inlineContext(cause: Span, site: MacroSite): Context {
    return this.contextOf(
      { site, cause, call: null, isInline: true, variables: new Map() },
      this.placeOf(cause),
      new Budget(cause),
    );
  }

  private contextOf(frame: Frame, place: Place, budget: Budget): Context {
    const context: Context = {
      site: frame.site, cause: frame.cause, call: frame.call, isInline: frame.isInline, variables: frame.variables,
      budget, reflection: this.reflection, output: [], pastes: [],
      evaluate: (node) => evaluate(node, context),
      evaluateAt: (node, scope) => {
        const site = { ...frame.site, scope, type: scope.owner };
        return budget.nested(() =>
          this.contextOf({ ...frame, site, variables: new Map() }, place, budget).evaluate(node),
        );
      },
      freshName: (name, keys) => {
        const key = `${name} ${keys}`;
        const fresh = place.freshNames.get(key) ?? `__temp_${++this.freshCount}_${name}`;
        place.freshNames.set(key, fresh);
        return fresh;
      },
    };
    return context;
  }

  private placeOf(span: Span): Place {
    const place = this.places.get(span) ?? newPlace();
    this.places.set(span, place);
    return place;
  }
}

function syntaxContext(macro: Macro | null, site: MacroSite, text: string): MacroSite["context"] {
  // This hook writes either a whole def or only its body.
  if (macro?.name === "method_missing") return /(?:^|;)\s*(?:private |protected )?def\s/m.test(text) ? "file" : "def";
  return site.context ?? (site.method ? "def" : "file");
}

function newPlace(): Place {
  return { freshNames: new Map(), parsed: new Map() };
}

/** A problem in a library macro's own code is shown at the call, which is all that the user can change. */
function tracedToCall(diagnostic: Diagnostic, macro: Macro, call: Span): Diagnostic {
  if (diagnostic.span === call) return diagnostic;
  if (!diagnostic.span || !isUserCode(diagnostic.span)) return { ...diagnostic, span: call };
  return {
    ...diagnostic,
    labels: [...(diagnostic.labels ?? []), { span: call, message: `while expanding macro '${macro.name}' here` }],
  };
}
