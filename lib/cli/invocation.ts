import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { plainStyle, type Style } from "../diagnostics/render/style.js";
import { renderDiagnostic } from "../diagnostics/render/terminal.js";
import type { Host } from "../host.js";
import { type Analysis, analyze, parseScript } from "../pipeline/compilation.js";
import type { Platform } from "../pipeline/platform.js";
import { readSource, readStandardInput } from "../pipeline/sources.js";
import type { Terminal } from "../repl/terminal/terminal.js";
import type { Node } from "../syntax/ast.js";
import type { Source } from "../syntax/source.js";
import { type Arguments, type OptionName, UsageError } from "./options.js";

/** In characters, some 200 lines. For less, setting V8's flags costs more than it saves. */
const SHORT_SCRIPT = 4000;

/** A platform with what only the command line needs. */
export interface System extends Platform {
  /** The installed package's folder, which holds package.json and samples/. */
  readonly root: string;
  readonly withAnalysisFlags?: <Result>(work: () => Result) => Result;
  /** Asked only for a terminal. */
  readonly terminalStyle?: (hasColor: boolean) => Style;
  /** Throws an Abort that starts the command afresh on a stack of that size; absent once that has happened. */
  readonly restart?: (stackMegabytes?: number) => never;
  /** Present only after a restart: a session cannot be moved to the large stack once somebody is typing into it. */
  readonly openTerminal?: () => Terminal;
}

/** One run of a command. A command may throw a CompileError or a UsageError, and leave it to be reported. */
export class Invocation {
  readonly host: Host;
  readonly operands: readonly string[];

  constructor(
    readonly system: System,
    private readonly args: Arguments,
  ) {
    this.host = system.host;
    this.operands = args.operands;
  }

  has(option: OptionName): boolean {
    return this.args.options.has(option);
  }

  values(option: OptionName): readonly string[] {
    return this.args.options.get(option) ?? [];
  }

  get flags(): string[] {
    return [...this.values("define"), ...(this.has("release") ? ["release"] : [])];
  }

  /** `what` names the missing operand, as the usage line does. */
  firstOperand(what: string): string {
    if (this.operands.length === 0) throw new UsageError(`missing ${what}`);
    return this.operands[0];
  }

  /** `-` is standard input. */
  source(name: string): Source {
    return name === "-" ? readStandardInput(this.host) : readSource(this.host, name);
  }

  analyze(source: Source): Analysis {
    return this.reading(source, () => analyze(this.system, source, this.flags));
  }

  parse(source: Source): Node {
    return this.reading(source, () => parseScript(this.system, source, this.flags));
  }

  private reading<Result>({ text }: Source, work: () => Result): Result {
    const isShort = text.length < SHORT_SCRIPT && !text.includes('require "');
    return this.system.withAnalysisFlags && !isShort ? this.system.withAnalysisFlags(work) : work();
  }

  get wantsColor(): boolean {
    const { environment } = this.host;
    return !this.has("no-color") && !environment.get("NO_COLOR") && environment.get("TERM") !== "dumb";
  }

  get version(): string {
    const manifest = new TextDecoder().decode(this.host.files.read(`${this.system.root}/package.json`));
    return `Loupe ${(JSON.parse(manifest) as { version: string }).version} (Crystal 1.21)`;
  }

  style(stream: "stdout" | "stderr"): Style {
    return this.system.terminalStyle && this.host.isTerminal(stream)
      ? this.system.terminalStyle(this.wantsColor)
      : plainStyle;
  }

  print(text: string): void {
    this.host.write("stdout", text);
  }

  /** Leaves out the warnings that the user does not want. */
  wanted(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    return this.has("no-warnings") ? diagnostics.filter(({ severity }) => severity === "error") : diagnostics;
  }

  isFailure(diagnostics: readonly Diagnostic[]): boolean {
    return diagnostics.some(({ severity }) => severity === "error" || this.has("error-on-warnings"));
  }

  report(diagnostics: readonly Diagnostic[]): void {
    const rendered = this.wanted(diagnostics).map((one) =>
      renderDiagnostic(one, this.style("stderr"), this.has("error-trace")),
    );
    if (rendered.length > 0) this.host.write("stderr", `${rendered.join("\n")}\n`);
  }
}
