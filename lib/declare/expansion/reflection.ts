import type { Host } from "../../host.js";
import type { Reflection } from "../../macros/reflection.js";
import type { Definition } from "../../types/definition.js";
import type { Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { findPath, resolveAlias, resolvePath, resolveType } from "../lookup/type-expressions.js";
import type { Constant } from "../members.js";
import { classVariablesOf } from "../variables/class-variables.js";
import { instanceVariablesOf } from "../variables/instance-variables.js";

export function constantsOf(state: Declarations, owner: Definition): ReadonlyMap<string, Type | Constant> {
  return new Map(state.contentsOf(owner).names.all().map(([name, { meaning }]) =>
    [name, meaning.kind === "aliasDeclaration" ? resolveAlias(state, meaning) : meaning]));
}

/** What macros may see of a program, and of the world outside. */
export function reflect(state: Declarations, host: Host, flags: ReadonlySet<string>): Reflection {
  return {
    types: state.types,
    flags,
    findPath: (path, scope) => findPath(state, path, scope),
    resolvePath: (path, scope) => resolvePath(state, path, scope),
    resolveType: (node, scope) => resolveType(state, node, scope, { merges: true, checks: "none" }),
    constantsOf: (owner) => constantsOf(state, owner),
    methodsOf: (owner, side) => state.contentsOf(owner).methods(side).all().flatMap(([, overloads]) => overloads),
    instanceVariablesOf: (type) => (state.isDeclaring ? null : [...instanceVariablesOf(state, type).values()]),
    classVariablesOf: (owner) => classVariablesOf(state, owner),
    annotationsOf: (owner) => state.contentsOf(owner).facts.annotations,
    isPrivate: (owner) => state.contentsOf(owner).facts.isPrivate,
    print: (text) => host.write("stdout", text),
    warn: (warning) => void state.warnings.push(warning),
    environmentVariable: (name) => host.environment.get(name) ?? null,
    readFile: (path) => new TextDecoder().decode(host.files.read(path)),
    fileExists: (path) => host.files.info(path, true) !== null,
  };
}
