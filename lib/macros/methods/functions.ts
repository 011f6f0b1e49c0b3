// The methods that macro code calls with no receiver.
import { CompileError, fail } from "../../diagnostics/diagnostic.js";
import { HostError } from "../../host.js";
import { lazy } from "../../lazy.js";
import type { Node } from "../../syntax/ast.js";
import { parse } from "../../syntax/parser.js";
import { print } from "../../syntax/printer.js";
import type { Context } from "../context.js";
import { className, display, idOf } from "../inspection.js";
import { NOP, NOWHERE } from "../values.js";
import { raiseAt, warnAt } from "./common.js";
import type { Invocation, MethodTable } from "./invocation.js";
import { compareVersions } from "./versions.js";

export class SkipRequest extends Error {}

/** The platform whose behaviour the library has, wherever Loupe runs. */
const PLATFORM_FLAGS = ["unix", "linux", "bits64"];

export const functions = lazy((): MethodTable<Context> => ({
  "flag?/1": hasFlag,
  "host_flag?/1": hasFlag,
  "env/1": ({ reflection }, call) => reflection.environmentVariable(call.name(0)),
  "compare_versions/2": (_, call) => compareVersions(call.name(0), call.name(1), (message) => call.fail(message)),
  "parse_type/1": parseType,
  "raise/*": (_, call) => raiseAt(NOWHERE, call),
  "warning/*": (_, call) => warnAt(NOWHERE, call),
  skip_file: () => {
    throw new SkipRequest();
  },

  "puts/*": (context, { args }) =>
    printLines(
      context,
      args.map((arg) => display(arg).replace(/\n$/, "")),
    ),
  "print/*": ({ reflection }, { args }) => {
    reflection.print(args.map(display).join(""));
    return NOP;
  },
  "p/*": printNodes,
  "pp/*": printNodes,
  "p!/*": printWithSource,
  "pp!/*": printWithSource,
  "debug/* format:": (context) =>
    printLines(
      context,
      context.output
        .join("")
        .split("\n")
        .filter((line) => line.trim() !== ""),
    ),

  "file_exists?/1": ({ reflection }, { args }) => reflection.fileExists(idOf(args[0])),
  "read_file/1": (_, call) => readFile(call, (message) => call.fail(message)),
  "read_file?/1": (_, call) => readFile(call, () => null),
  "run/*": refuseCommand,
  "system/*": refuseCommand,
  "`/*": refuseCommand,
}));

function hasFlag({ reflection: { flags } }: Context, call: Invocation): string | boolean {
  const name = call.name(0);
  const setting = [...PLATFORM_FLAGS, ...flags].findLast((flag) => flag === name || flag.startsWith(`${name}=`));
  return setting !== undefined && (setting === name || setting.slice(name.length + 1));
}

function parseType({ reflection, cause }: Context, call: Invocation): Node {
  const [arg] = call.args;
  if (arg.kind !== "StringLiteral") {
    return call.fail(`argument to parse_type must be a StringLiteral, not ${className(arg)}`);
  }
  if (arg.value.trim() === "") return call.fail("argument to parse_type cannot be an empty value");
  const source = {
    name: "parse_type",
    text: `alias T = ${arg.value}`,
    expansion: { macroName: null, call: cause, definition: null },
  };
  try {
    const parsed = parse(source, { flags: reflection.flags });
    if (parsed.kind === "Alias") return parsed.type;
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
  }
  return call.fail(`Invalid type name: ${print(arg)}`);
}

function printLines({ reflection }: Context, lines: readonly string[]): Node {
  reflection.print(lines.map((line) => `${line}\n`).join(""));
  return NOP;
}

function printNodes(context: Context, { args }: Invocation): Node {
  return printLines(context, args.map(print));
}

function printWithSource(context: Context, { node, args }: Invocation): Node {
  const sources = node.args.map(print);
  const width = Math.max(...sources.map((source) => source.length));
  return printLines(context, args.map((arg, index) => `${(sources[index] ?? "").padEnd(width)} # => ${print(arg)}`));
}

function readFile({ args, context }: Invocation, onFailure: (message: string) => null): string | null {
  const path = idOf(args[0]);
  try {
    return context.reflection.readFile(path);
  } catch (problem) {
    if (!(problem instanceof HostError)) throw problem;
    return onFailure(`Error opening file with mode 'r': '${path}': ${problem.message}`);
  }
}

function refuseCommand(_: Context, { node }: Invocation): never {
  const what = node.name === "`" ? "backticks" : `\`${node.name}\``;
  return fail(
    "macro-command",
    `Loupe does not support ${what} in macros: checking a file never executes a command`,
    node.span,
  );
}
