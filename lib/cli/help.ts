import { twoColumns } from "../diagnostics/render/text.js";
import type { Command } from "./command.js";
import { COMMON_OPTIONS, type Option, type OptionName, OPTIONS } from "./options.js";

export function generalHelp(commands: readonly Command[]): string {
  return `Loupe runs Crystal programs at once, and explains their types.

Usage: loupe [OPTIONS]               open the REPL
       loupe [OPTIONS] FILE [ARGS]   run a script
       loupe COMMAND [OPTIONS] ...

Commands:
${twoColumns(commands.map(({ name, usage, summary }) => [`${name} ${usage}`, summary]))}
Options:
${optionHelp(COMMON_OPTIONS)}
\`loupe COMMAND --help\` shows a command's own options.
`;
}

export function commandHelp({ name, usage, summary, details, options = [] }: Command): string {
  return `Usage: loupe ${name} [OPTIONS] ${usage}

${summary}.
${details ? `\n${details}\n` : ""}
Options:
${optionHelp([...options, ...COMMON_OPTIONS])}`;
}

function optionHelp(names: readonly OptionName[]): string {
  return twoColumns(
    names.map((name) => {
      const { short, value, summary }: Option = OPTIONS[name];
      return [`${short ? `-${short},` : "   "} --${name}${value ? ` ${value}` : ""}`, summary];
    }),
  );
}
