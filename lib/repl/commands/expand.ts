import { escapeControls } from "../../diagnostics/render/text.js";
import { expansionsIn } from "../../pipeline/expansions.js";
import { textOf } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import { highlighted } from "../highlighting.js";
import { reindented } from "../indentation.js";
import type { ReplCommand } from "./command.js";

export const expandCommand: ReplCommand = {
  name: "expand",
  argument: "CODE",
  summary: "Show what the macros in CODE expand to",
  run(conversation, code) {
    const { session, style } = conversation;
    const { program } = session.compilation;
    const source = session.sourceOf(code);
    const expansions = session.speculate(source, ({ main }) => expansionsIn(source, program, main));
    if (expansions.length === 0) conversation.print("no macro is expanded\n");
    for (const { call, text, type } of expansions) {
      const place = type === program.types.main.type ? "" : `, where @type is ${displayName(type)}`;
      const title = `# ${textOf(call).split("\n")[0]}${place}`;
      conversation.print(`${highlighted(escapeControls(`${title}\n${reindented(text)}`), style)}\n`);
    }
  },
};
