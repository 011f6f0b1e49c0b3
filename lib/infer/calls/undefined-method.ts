import { CompileError, error } from "../../diagnostics/diagnostic.js";
import { closestName } from "../../diagnostics/suggest.js";
import { typeName } from "../../types/names.js";
import { nominalOf, type Type } from "../../types/type.js";
import { methodNamesOf } from "../lookup.js";
import { mismatch } from "../mismatch.js";
import type { Typer } from "../state/typer.js";
import type { Failure } from "./dispatch.js";
import type { CallSite } from "./site.js";

const UNSUPPORTED: ReadonlyMap<string, string> = new Map([
  ["spawn", "fibers"],
  ["parallel", "fibers"],
  ["`", "other processes"],
  ["system", "other processes"],
  ["fork", "other processes"],
  ["to_unsafe", "raw memory"],
  ["unsafe_as", "raw memory"],
  ["debugger", "debugger"],
]);

export function undefinedMethodError(typer: Typer, site: CallSite, { type }: Failure): CompileError {
  const { name, nameSpan, node, receiver } = site;
  const lacking = UNSUPPORTED.get(name);
  if (lacking)
    return new CompileError([
      error("not-supported", `\`${name}\` is not supported: Loupe has no ${lacking}`, nameSpan),
    ]);
  const isImplicit = node !== null && node.receiver === null;
  const looksLikeVariable = isImplicit && !node.hasParentheses && site.args.length === 0;
  const declared =
    receiver && type && !isImplicit && type !== typer.types.builtins.object && receiver.type !== type
      ? ` (compile-time type is ${typeName(receiver.type)})`
      : "";
  const isModuleNew =
    (name === "new" || name === "allocate") &&
    type?.kind === "metaclass" &&
    nominalOf(type.instance)?.definition.isModule;
  const owner =
    isImplicit && typer.withScope !== null && type
      ? `${typeName(type)} (with ... yield) and ${typer.context.selfType ? typeName(typer.context.selfType) : "top-level"} (current scope)`
      : type
        ? typeName(type) + (isModuleNew ? " (modules cannot be instantiated)" : declared)
        : "top-level";
  const message = `undefined ${looksLikeVariable ? "local variable or method" : "method"} '${name}' for ${owner}`;
  const details = { notes: suggestions(typer, site, type, isImplicit) };
  return receiver && type && !isImplicit
    ? mismatch(typer, "undefined-method", message, nameSpan, { value: receiver, culprit: type }, details)
    : new CompileError([error("undefined-method", message, nameSpan, details)]);
}

function suggestions(typer: Typer, { name, node }: CallSite, type: Type | null, isImplicit: boolean): string[] {
  const { program, types } = typer;
  for (
    let outer = typer.context.scope.owner.definition.namespace;
    node && isImplicit && outer?.namespace;
    outer = outer.namespace
  ) {
    if (program.findMacro(types.metaclass(outer.type), node, false)) {
      return [
        `${outer.fullName} has a macro '${name}', but enclosing namespaces are not searched for macros. Write \`${outer.fullName}.${name}\`.`,
      ];
    }
  }
  const known = [
    ...(type ? methodNamesOf(program, type) : []),
    ...(isImplicit ? [...typer.localNames(), ...methodNamesOf(program, types.main.type)] : []),
  ];
  const similar = /^[\p{L}_]/u.test(name)
    ? closestName(
        name,
        known.filter((one) => one !== name && !one.startsWith("__")),
      )
    : null;
  return similar ? [`Did you mean '${similar}'?`] : [];
}
