import { proposalTable } from "../../pipeline/flags.js";
import { flagsNamed } from "../../proposals/proposals.js";
import type { Command } from "../command.js";

export const flagsCommand: Command = {
  name: "flags",
  usage: "",
  summary: "List the proposals that -D can switch on",
  run(invocation) {
    const table = proposalTable(new Set(invocation.flags.flatMap(flagsNamed)), invocation.style("stdout").width);
    invocation.print(`Proposed rules, each off until -D NAME or .flags NAME:\n${table}`);
    return 0;
  },
};
