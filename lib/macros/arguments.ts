// How the arguments of a call meet the parameters of a macro.
import { fail } from "../diagnostics/diagnostic.js";
import type { Arg, Call, Macro, Node } from "../syntax/ast.js";
import { magicValue } from "../syntax/printer/magic-constants.js";
import { namedTuple, NOP, toNode, tuple } from "./values.js";

/** Whether the arguments of `call` fit the parameters of `macro`. */
export function acceptsCall(macro: Macro, call: Call): boolean {
  return (
    call.args.length <= maxPositional(macro) &&
    misnamed(macro, call) === null &&
    missingParams(macro, call).length === 0
  );
}

/** Reports why none of `macros`, which share the name of `call`, accepts it. */
export function refuseCall(macros: readonly Macro[], call: Call): never {
  const labels = macros.map((macro) => ({ span: macro.nameSpan, message: "the macro is defined here" }));
  const arities = [...new Set(macros.map(describeArity))].join(", ");
  const counts = `given ${call.args.length}, expected ${arities}`;
  const wrongNumber = `wrong number of arguments for macro '${call.name}' (${counts})`;
  return fail(
    "macro-arguments",
    (macros.length === 1 ? namedProblem(macros[0], call) : null) ?? wrongNumber,
    call.nameSpan,
    { labels },
  );
}

/** Whether a later definition takes the place of an earlier one of the same name, instead of overloading it. */
export function replacesMacro(later: Macro, earlier: Macro): boolean {
  const shape = (macro: Macro): string => {
    const named = macro.params.slice((macro.splatIndex ?? Infinity) + 1).filter((param) => !param.defaultValue);
    return [
      macro.params.length,
      macro.splatIndex,
      macro.doubleSplat !== null,
      ...named.map((param) => param.externalName).sort(),
    ].join();
  };
  return shape(later) === shape(earlier);
}

export function bindArguments(macro: Macro, call: Call): Map<string, Node> {
  const { params, splatIndex, doubleSplat, blockParam } = macro;
  const variables = new Map<string, Node>();
  params.forEach((param, index) => {
    if (index === splatIndex) return void variables.set(param.name, tuple(call.args.slice(index)));
    const value = argumentFor(macro, index, call) ?? param.defaultValue ?? NOP;
    const place = value === param.defaultValue ? call.span : value.span;
    variables.set(param.name, value.kind === "MagicConstant" ? toNode(magicValue(value.name, place)) : detached(value));
  });
  if (doubleSplat) {
    variables.set(doubleSplat.name, namedTuple(call.namedArgs.filter(({ name }) => indexOfName(macro, name) < 0)));
  }
  if (blockParam) variables.set(blockParam.name, call.block ?? NOP);
  return variables;
}

/** A macro may change a list that it is given, and the same call may be expanded again. */
function detached(value: Node): Node {
  if ("elements" in value) return { ...value, elements: [...value.elements] };
  if (value.kind === "HashLiteral") return { ...value, entries: [...value.entries] };
  return value.kind === "NamedTupleLiteral" ? { ...value, entries: [...value.entries] } : value;
}

function argumentFor({ params, splatIndex }: Macro, index: number, call: Call): Node | undefined {
  if (index < call.args.length && index < (splatIndex ?? Infinity)) return call.args[index];
  return call.namedArgs.find(({ name }) => name === params[index].externalName)?.value;
}

function indexOfName({ params, splatIndex }: Macro, name: string): number {
  return params.findIndex((param, index) => index !== splatIndex && param.externalName === name);
}

function maxPositional({ params, splatIndex }: Macro): number {
  if (splatIndex === null) return params.length;
  return params[splatIndex].name === "" ? splatIndex : Infinity;
}

function missingParams(macro: Macro, call: Call): Arg[] {
  return macro.params.filter(
    (param, index) => index !== macro.splatIndex && !param.defaultValue && !argumentFor(macro, index, call),
  );
}

function misnamed(macro: Macro, call: Call): string | null {
  for (const { name } of call.namedArgs) {
    const index = indexOfName(macro, name);
    if (index < 0 && !macro.doubleSplat) return `no parameter named '${name}'`;
    if (index >= 0 && index < Math.min(call.args.length, macro.splatIndex ?? Infinity)) {
      return `argument for parameter '${name}' already specified`;
    }
  }
  return null;
}

/** Null when only the count of positional arguments is wrong. */
function namedProblem(macro: Macro, call: Call): string | null {
  const missing = missingParams(macro, call);
  const lacksNamedOnly = missing.some((param) => macro.params.indexOf(param) > (macro.splatIndex ?? Infinity));
  if (missing.length === 0 || !(call.namedArgs.length > 0 || lacksNamedOnly)) {
    const splatName = macro.params[macro.splatIndex ?? -1]?.name;
    return misnamed(macro, { ...call, namedArgs: call.namedArgs.filter(({ name }) => name !== splatName) });
  }
  return `missing argument${missing.length > 1 ? "s" : ""}: ${missing.map((param) => param.externalName).join(", ")}`;
}

function describeArity(macro: Macro): string {
  const min = macro.params.slice(0, macro.splatIndex ?? Infinity).filter((param) => !param.defaultValue).length;
  const max = maxPositional(macro);
  if (max === Infinity) return `${min}+`;
  return min === max ? String(min) : `${min}..${max}`;
}
