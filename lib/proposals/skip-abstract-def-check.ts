import type { Proposal } from "./proposal.js";

export const skipAbstractDefCheck: Proposal = {
  flag: "skip_abstract_def_check",
  summary: "Abstract defs are not checked.",
  apply(program) {
    program.rules.checksAbstractDefs = false;
  },
};
