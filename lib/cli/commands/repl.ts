import { plainStyle } from "../../diagnostics/render/style.js";
import { Conversation, type Settings } from "../../repl/conversation.js";
import { converseOnPipe, lineByLine } from "../../repl/piped.js";
import { converseOnTerminal } from "../../repl/terminal/editor.js";
import { type Command, STILL_RUNNING } from "../command.js";
import type { Invocation } from "../invocation.js";
import { UsageError } from "../options.js";

export const replCommand: Command = {
  name: "repl",
  usage: "",
  summary: "Open the REPL",
  details: "With piped input there is no banner, prompt or colour, and errors go to stdout too.",
  options: ["require"],
  run(invocation) {
    const [extra] = invocation.operands;
    if (extra !== undefined) throw new UsageError(`repl takes no operand; -r ${extra} loads a file first`);
    return openRepl(invocation, (conversation) =>
      invocation.values("require").forEach((path) => conversation.load(path)),
    );
  },
};

/** `begin` runs before the first prompt. Gives what a command gives. */
export function openRepl(invocation: Invocation, begin: (conversation: Conversation) => void): number {
  const { system, host } = invocation;
  const settings: Omit<Settings, "style"> = {
    root: system.root,
    flags: invocation.flags,
    showsWarnings: !invocation.has("no-warnings"),
    showsFullTrace: invocation.has("error-trace"),
  };
  if (!host.isTerminal("stdin") || !system.openTerminal) {
    if (host.isTerminal("stdin")) system.restart?.();
    const conversation = new Conversation({ ...system, host: lineByLine(host) }, { ...settings, style: plainStyle });
    begin(conversation);
    return converseOnPipe(conversation);
  }
  const terminal = system.openTerminal();
  const style = terminal.style(invocation.wantsColor);
  const conversation = new Conversation(
    { ...system, host: terminal.host, isInterrupted: terminal.isInterrupted },
    { ...settings, style },
  );
  conversation.print(`${invocation.version}. ${style.dim(".help lists the commands; Ctrl-D leaves.")}\n`);
  converseOnTerminal(conversation, terminal, begin);
  return STILL_RUNNING;
}
