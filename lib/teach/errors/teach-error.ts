import type { CompileError, Details, Diagnostic } from "../../diagnostics/diagnostic.js";
import { TypeMismatch } from "../../infer/mismatch.js";
import { Unit } from "../../infer/state/unit.js";
import type { Upstream } from "../provenance/upstream.js";
import type { Engine } from "../survey.js";
import { flagNotes } from "./flags.js";
import { covarianceAdvice, varianceAdvice } from "./generics.js";
import { blameSubclass } from "./macro-raise.js";
import { pipeAdvice } from "./unnarrowed.js";
import { memberAdvice, mergeAdvice, restrictionAdvice } from "./unions.js";

/** Adds to an error what its cause was. The error keeps its class, its headline and its own fix. */
export function teachError(engine: Engine, upstream: Upstream, problem: CompileError): CompileError {
  const { program } = engine;
  const unit = "unit" in problem && problem.unit instanceof Unit ? problem.unit : null;
  const diagnostics = problem.diagnostics.map((diagnostic) => {
    const advice: (Details | null)[] = [{ notes: flagNotes(program, diagnostic) }];
    if (problem instanceof TypeMismatch) {
      advice.unshift(
        pipeAdvice(program, problem) ??
          mergeAdvice(upstream, problem) ??
          varianceAdvice(upstream, problem) ??
          covarianceAdvice(upstream, problem) ??
          restrictionAdvice(program, problem) ??
          memberAdvice(upstream, problem),
      );
    }
    if (unit && diagnostic.code === "macro-raise") advice.unshift(blameSubclass(engine, unit));
    return advice.reduce(withAdvice, diagnostic);
  });
  return Object.assign(problem, { diagnostics });
}

function withAdvice(diagnostic: Diagnostic, advice: Details | null): Diagnostic {
  if (!advice) return diagnostic;
  return {
    ...diagnostic,
    labels: [...diagnostic.labels ?? [], ...advice.labels ?? []],
    notes: [...new Set([...diagnostic.notes ?? [], ...advice.notes ?? []])],
    fix: diagnostic.fix ?? advice.fix,
  };
}
