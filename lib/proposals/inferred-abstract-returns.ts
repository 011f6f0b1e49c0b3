import { overriddenFor } from "./overridden.js";
import type { Proposal } from "./proposal.js";

export const inferredAbstractReturns: Proposal = {
  flag: "inferred_abstract_returns",
  summary: "An implementation may omit the return type of its abstract def; it inherits it.",
  apply(program, hooks) {
    const { judgeImplementation } = program.rules;
    program.rules.judgeImplementation = (state, obligation, implementation): ReturnType<typeof judgeImplementation> =>
      implementation.method.def.returnType ? judgeImplementation(state, obligation, implementation) : [];
    hooks.returnTypeSources.push((method, selfType) =>
      overriddenFor(program, method, selfType).find(({ method: { def } }) => def.abstract && def.returnType),
    );
  },
};
