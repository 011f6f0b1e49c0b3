import type { Method } from "../declare/members.js";
import { annotationOf, declareAnnotation } from "./annotations.js";
import { overriddenFor } from "./overridden.js";
import type { Proposal } from "./proposal.js";

export const returnErrors: Proposal = {
  flag: "return_errors",
  summary: '`@[ReturnError("...")]` adds the author\'s advice to a return-type error.',
  apply(program, hooks) {
    declareAnnotation(program, "ReturnError");
    hooks.returnAdvice = (method, selfType): string[] =>
      adviceOf([method, ...overriddenFor(program, method, selfType).map((one) => one.method)]);
    const { judgeImplementation } = program.rules;
    program.rules.judgeImplementation = (state, obligation, implementation): ReturnType<typeof judgeImplementation> =>
      judgeImplementation(state, obligation, implementation).map((problem) => ({
        ...problem,
        notes: [...adviceOf([implementation.method, obligation.promised.method]), ...(problem.notes ?? [])],
      }));
  },
};

/** The nearest advice wins. */
function adviceOf(methods: readonly Method[]): string[] {
  return methods
    .flatMap((method) => {
      const text = annotationOf(method, "ReturnError")?.args[0];
      return text?.kind === "StringLiteral" ? [text.value] : [];
    })
    .slice(0, 1);
}
