import { CompileError, type Details, error } from "../../diagnostics/diagnostic.js";
import { closestName } from "../../diagnostics/suggest.js";
import { printSignature } from "../../syntax/printer.js";
import { typeName } from "../../types/names.js";
import { methodName, qualifiedName } from "../describe.js";
import type { Candidate } from "../lookup.js";
import type { Typer } from "../state/typer.js";
import { argumentTypeError } from "./argument-errors.js";
import type { Failure } from "./dispatch.js";
import { hasOpenSplat, layOut, type Misfit, needsValue } from "./layout.js";
import { type CallSite, hasBlock, takesBlock } from "./site.js";
import { undefinedMethodError } from "./undefined-method.js";

const MAX_LISTED_OVERLOADS = 12;

/** Says why no method takes a call, naming the one cause that all the overloads share if there is one. */
export function callError(typer: Typer, site: CallSite, failure: Failure): CompileError {
  const { candidates, type, named = type } = failure;
  if (candidates.length === 0) return undefinedMethodError(typer, site, failure);
  const name = qualifiedName(named && typer.types.devirtualize(named), site.name);
  const details: Details = { notes: [listOverloads(candidates), ...typoNotes(typer, site, failure)] };
  const refuse = (message: string): CompileError =>
    new CompileError([error("wrong-arguments", message, site.nameSpan, details)]);
  const layouts = candidates.map(({ method }) => layOut(method.def, site.args.length, site.argNames));
  const laidOut = candidates.filter((_, at) => Array.isArray(layouts[at]));
  const fitting = laidOut.filter(({ method }) => takesBlock(method.def) === hasBlock(site));
  if (laidOut.length > 0 && fitting.length === 0) {
    return refuse(
      hasBlock(site)
        ? `'${name}' is not expected to be invoked with a block, but a block was given`
        : `'${name}' is expected to be invoked with a block, but no block was given`,
    );
  }
  const specific =
    fitting.length > 0 ? argumentTypeError(typer, site, { type, candidates: fitting }, name, details) : null;
  if (specific) return specific;
  const misfit = fitting.length === 0 ? describeMisfit(site, name, candidates) : null;
  if (misfit) return refuse(misfit);
  const firstNamed = site.args.length - site.argNames.length;
  const given = site.args.map(
    (arg, at) => (at < firstNamed ? "" : `${site.argNames[at - firstNamed]}: `) + typeName(arg.type),
  );
  const types = given.length === 0 ? "" : ` with type${given.length > 1 ? "s" : ""} ${given.join(", ")}`;
  return new CompileError([error("no-overload", `no overload matches '${name}'${types}`, site.nameSpan, details)]);
}

function describeMisfit(site: CallSite, name: string, all: readonly Candidate[]): string | null {
  const alike = all.filter(({ method }) => takesBlock(method.def) === hasBlock(site));
  const candidates = alike.length > 0 ? alike : all;
  const misfits = candidates.map(({ method }) => layOut(method.def, site.args.length, site.argNames) as Misfit);
  const named = misfits.flatMap((misfit) => (misfit.problem === "count" ? [] : [misfit]));
  const positional = site.args.length - site.argNames.length;
  if (named.length === 0) {
    const isUnclear = site.argNames.length > 0 && candidates.some(({ method }) => method.def.splatIndex !== null);
    return isUnclear
      ? null
      : `wrong number of arguments for '${name}' (given ${positional}, expected ${describeArity(candidates)})`;
  }
  const [{ problem, names }] = named.toSorted((left, right) => left.names.length - right.names.length);
  if (
    names.length === 0 ||
    !named.every((other) => other.problem === problem && names.every((one) => other.names.includes(one)))
  )
    return null;
  const plural = names.length > 1 ? "s" : "";
  if (problem === "missing") return `missing argument${plural}: ${names.join(", ")}`;
  if (problem === "repeated") return `argument for parameter '${names[0]}' already specified`;
  return `no parameter${plural} named ${names.map((one) => `'${one}'`).join(", ")}`;
}

function describeArity(candidates: readonly Candidate[]): string {
  const ranges = candidates.map(({ method: { def } }) => {
    const positional = def.params.slice(0, def.splatIndex ?? def.params.length);
    const extra = def.splatIndex !== null && needsValue(def.params[def.splatIndex]) ? 1 : 0;
    return {
      least: positional.filter(({ defaultValue }) => !defaultValue).length + extra,
      most: hasOpenSplat(def) ? Infinity : positional.length,
    };
  });
  const least = Math.min(...ranges.map((range) => range.least));
  const most = Math.max(...ranges.map((range) => range.most));
  return most === Infinity ? `${least}+` : least === most ? `${least}` : `${least}..${most}`;
}

function listOverloads(candidates: readonly Candidate[]): string {
  const lines = candidates.slice(0, MAX_LISTED_OVERLOADS).map(({ method, constructs, owner }) => {
    const parameters = printSignature({ ...method.def, receiver: null, name: "" });
    return ` - ${constructs ? `${typeName(owner)}.new` : methodName(method)}${parameters || "()"}`;
  });
  const more = candidates.length - lines.length;
  return ["Overloads are:", ...lines, ...(more > 0 ? [` and ${more} more`] : [])].join("\n");
}

function typoNotes({ program }: Typer, site: CallSite, { type }: Failure): string[] {
  if (site.name !== "new" || type?.kind !== "metaclass" || type.instance.kind !== "nominal") return [];
  const typo = closestName(
    "initialize",
    program.methodNames(type.instance.definition, "instance").filter((name) => name !== "initialize"),
  );
  return typo ? [`do you maybe have a typo in this '${typo}' method?`] : [];
}
