import { flagWarnings, proposalTable } from "../../pipeline/flags.js";
import { ALL_PROPOSALS, proposals } from "../../proposals/proposals.js";
import { CommandError, type ReplCommand } from "./command.js";

export const traceCommand: ReplCommand = {
  name: "trace",
  argument: "[on|off]",
  summary: "Show each instance of your methods when it is first inferred",
  completes: () => ["on", "off"],
  run(conversation, argument) {
    if (!["", "on", "off"].includes(argument)) throw new CommandError("usage: .trace [on|off]");
    if (argument !== "") conversation.trace.isOn = argument === "on";
    conversation.print(`trace is ${conversation.trace.isOn ? "on" : "off"}\n`);
  },
};

export const flagsCommand: ReplCommand = {
  name: "flags",
  argument: "[NAME|-NAME]",
  summary: "Set or clear -D flags, or list the proposals",
  completes: ({ session }) => [ALL_PROPOSALS, ...proposals.map(({ flag }) => flag), ...session.compilation.flags],
  run(conversation, argument) {
    const { compilation } = conversation.session;
    const words = argument
      .split(/[\s,]+/)
      .filter((word) => word !== "")
      .map((word) => word.replace(/^-D(?=.)/, ""));
    if (!words.every((word) => /^-?\w[\w=.-]*$/.test(word))) throw new CommandError("usage: .flags [NAME|-NAME]");
    for (const word of words) compilation.setFlag(word.replace(/^-/, ""), !word.startsWith("-"));
    conversation.report(flagWarnings(words.map((word) => word.replace(/^-/, ""))));
    if (words.length === 0) conversation.print(proposalTable(compilation.flags, conversation.style.width));
    conversation.print(
      compilation.flags.size === 0 ? "no flags are set\n" : `flags: ${[...compilation.flags].join(" ")}\n`,
    );
  },
};

export const resetCommand: ReplCommand = {
  name: "reset",
  argument: "",
  summary: "Forget all variables and definitions",
  run(conversation) {
    conversation.reset();
    conversation.print("the session is empty again\n");
  },
};

export const exitCommand: ReplCommand = {
  name: "exit",
  argument: "",
  summary: "Leave",
  run: (conversation) => conversation.exit(0),
};
