import { didYouMean } from "../diagnostics/suggest.js";

/** The command line itself is wrong: exit status 2. */
export class UsageError extends Error {}

export interface Option {
  readonly short?: string;
  /** What its value is called in the help; absent for a switch. */
  readonly value?: string;
  readonly summary: string;
}

export const OPTIONS = {
  define: { short: "D", value: "FLAG", summary: "Set a flag, for `flag?` or to switch on a proposal" },
  release: { summary: "Set the `release` flag, which turns assertions off" },
  "no-warnings": { summary: "Show no warnings" },
  "error-on-warnings": { summary: "Treat warnings as errors" },
  "error-trace": { summary: "Show every call and macro expansion that led to an error" },
  "stack-size": { value: "MB", summary: "Allow deeper recursion; 1024 holds a million calls" },
  "no-color": { summary: "Use no colour, as when NO_COLOR is set" },
  "syntax-only": { summary: "Only parse" },
  format: { short: "f", value: "text|json", summary: "With json, print the diagnostics to stdout as an array" },
  require: { short: "r", value: "FILE", summary: "Load FILE first" },
  example: { short: "e", value: "TEXT", summary: "Run the examples whose names include TEXT" },
  tag: { value: "TAG", summary: "Run the examples with TAG, or with ~TAG those without it" },
  "fail-fast": { summary: "Stop at the first failure" },
  verbose: { short: "v", summary: "List every example" },
  help: { short: "h", summary: "Show this help" },
  version: { summary: "Show the version" },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

/** Every command takes these. */
export const COMMON_OPTIONS: readonly OptionName[] = [
  "define",
  "release",
  "no-warnings",
  "error-on-warnings",
  "error-trace",
  "stack-size",
  "no-color",
  "help",
  "version",
];

export interface Arguments {
  /** The values of each option that was given, in order; a switch has empty ones. */
  readonly options: ReadonlyMap<OptionName, readonly string[]>;
  readonly operands: readonly string[];
}

/** With `stopsAtOperand`, all that follows the first operand belongs to the user's program. */
export function parseArguments(
  args: readonly string[],
  allowed: readonly OptionName[],
  stopsAtOperand: boolean,
): Arguments {
  const options = new Map<OptionName, string[]>();
  const operands: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined && arg !== "--"; arg = rest.shift()) {
    const match = /^(--[a-z][^=]*)(?:=(.*))?$|^(-[A-Za-z])(.+)?$/s.exec(arg);
    if (!match) {
      operands.push(arg);
      if (stopsAtOperand && rest[0] !== "--") break;
      continue;
    }
    const [spelling, attached] = match[1] ? [match[1], match[2]] : [match[3], match[4]];
    const name = optionSpelled(spelling, allowed);
    const option: Option = OPTIONS[name];
    if (!option.value && attached !== undefined) throw new UsageError(`${spelling} takes no value`);
    const value = option.value ? (attached ?? rest.shift()) : "";
    if (value === undefined) throw new UsageError(`${spelling} needs a value: ${option.value}`);
    options.set(name, [...(options.get(name) ?? []), value]);
  }
  return { options, operands: [...operands, ...rest] };
}

function optionSpelled(spelling: string, allowed: readonly OptionName[]): OptionName {
  const name = allowed.find((one) => spelling === `--${one}` || spelling === `-${(OPTIONS[one] as Option).short}`);
  if (name) return name;
  throw new UsageError(
    `unknown option '${spelling}'${didYouMean(
      spelling,
      allowed.map((one) => `--${one}`),
    )}`,
  );
}
