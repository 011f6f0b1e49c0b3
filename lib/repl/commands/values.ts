import { displayName } from "../../types/names.js";
import { renderValue } from "../display.js";
import type { ReplCommand } from "./command.js";

const LONGEST_VARIABLE = 60;

export const typeCommand: ReplCommand = {
  name: "type",
  argument: "EXPR",
  summary: "Show the static type, without running anything",
  run(conversation, code) {
    const { session, style } = conversation;
    conversation.print(
      `${style.accent(session.speculate(session.sourceOf(code), ({ main }) => displayName(main.type)))}\n`,
    );
  },
};

export const varsCommand: ReplCommand = {
  name: "vars",
  argument: "",
  summary: "List the variables with their values and types",
  run(conversation) {
    const { session, style } = conversation;
    const locals = [...session.locals].filter(([name]) => name !== "_");
    if (locals.length === 0) conversation.print("no variables yet\n");
    for (const [name, local] of locals) {
      const shown = session.show(local);
      conversation.print(
        shown.kind === "value"
          ? renderValue(`${name} = `, shown, style, LONGEST_VARIABLE)
          : `${name} : ${style.accent(displayName(local.type))}\n`,
      );
    }
  },
};
