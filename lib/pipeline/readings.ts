import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { ALL_PROPOSALS, flagsNamed } from "../proposals/proposals.js";
import type { Readings } from "../teach/cases/explain.js";
import type { Survey } from "../teach/survey.js";
import type { Platform } from "./platform.js";

const PRECISE_UNIONS = "precise_unions";

/**
 * Has `type` type one program with and without precise unions. Throws its error if it fails under `flags` themselves.
 */
export function readingsOf(
  platform: Platform,
  flags: Iterable<string>,
  type: (platform: Platform, flags: readonly string[]) => Survey,
): Readings {
  // What macros print is no part of an explanation.
  const quiet: Platform = { ...platform, host: { ...platform.host, write: () => undefined } };
  const given = [...flags].flatMap(flagsNamed).filter((flag) => flag !== ALL_PROPOSALS);
  const isPrecise = given.includes(PRECISE_UNIONS);
  const survey = type(quiet, given);
  let other: Survey | Diagnostic;
  try {
    other = type(quiet, isPrecise ? given.filter((flag) => flag !== PRECISE_UNIONS) : [...given, PRECISE_UNIONS]);
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    [other] = problem.diagnostics;
  }
  return isPrecise && "instances" in other
    ? { survey: other, isPrecise: false, other: survey }
    : { survey, isPrecise, other };
}
