import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { renderFault } from "../diagnostics/render/fault.js";
import type { Style } from "../diagnostics/render/style.js";
import { renderDiagnostic } from "../diagnostics/render/terminal.js";
import type { Host } from "../host.js";
import { Abort, Interrupt, type Platform } from "../pipeline/platform.js";
import { type AcceptedEntry, type EntryResult, Session } from "../pipeline/session.js";
import { readSource } from "../pipeline/sources.js";
import type { Source } from "../syntax/source.js";
import { CommandError } from "./commands/command.js";
import { commandLineOf, commandMeantBy, runCommand } from "./commands/index.js";
import { renderResult } from "./display.js";
import { InstanceTrace } from "./instance-trace.js";

/** Past this many lines, an entry is parsed again only at lines that are likely to end it, or pasting would be quadratic. */
const SHORT_ENTRY = 40;

export interface Settings {
  /** The installed package's folder. */
  readonly root: string;
  readonly flags: readonly string[];
  readonly style: Style;
  readonly showsWarnings: boolean;
  readonly showsFullTrace: boolean;
}

export interface PastEntry extends Pick<AcceptedEntry, "root"> {
  readonly source: Source;
  readonly declares: boolean;
  hasFailed: boolean;
}

/** The REPL without its keyboard: lines go in, and answers are written to standard output. */
export class Conversation {
  readonly host: Host;
  readonly style: Style;
  session: Session;
  trace = new InstanceTrace();
  /** The entries that were accepted. */
  entries: PastEntry[] = [];
  /** The lines of an entry that is not yet complete. */
  pending: string[] = [];
  private exitStatus: number | null = null;
  private isAtLineStart = true;

  constructor(
    private readonly platform: Platform,
    readonly settings: Settings,
  ) {
    const write: Host["write"] = (stream, text) => {
      platform.host.write(stream, text);
      if (text !== "" && (stream === "stdout" || settings.style.width !== null))
        this.isAtLineStart = text.endsWith("\n");
    };
    this.host = { ...platform.host, write };
    this.style = settings.style;
    this.session = this.newSession();
  }

  get isOver(): boolean {
    return this.exitStatus !== null;
  }

  /** Takes a line, or several that were pasted, and answers if they complete an entry or a command. */
  accept(text: string): void {
    this.answering(() => {
      const command = this.pending.length === 0 ? commandLineOf(text) : null;
      if (command) return runCommand(this, command);
      if (this.pending.length === 0 && text.trim() === "") return;
      this.pending.push(...text.split("\n"));
      if (this.pending.length <= SHORT_ENTRY || /^\S|^\s*(?!end$)\w*$/.test(this.pending[this.pending.length - 1]))
        this.evaluatePending();
    });
  }

  load(path: string): void {
    this.answering(() => this.evaluate(readSource(this.host, path)));
  }

  /** Evaluates a whole entry, for which being incomplete is an error. */
  evaluate(source: Source): void {
    this.showResult(this.session.evaluate(source, (entry) => this.showAccepted(source, entry)));
  }

  reset(): void {
    this.session = this.newSession();
    this.trace = new InstanceTrace(this.trace.isOn);
    this.entries = [];
  }

  exit(status: number): void {
    this.exitStatus = status;
  }

  /** Reports an entry that was left open, runs the `at_exit` handlers, and gives the exit status. */
  end(): number {
    let status = this.exitStatus ?? 0;
    if (this.pending.length > 0) this.answering(() => this.evaluate(this.takePending()));
    this.answering(() => {
      status = this.session.finish(status);
    });
    return status;
  }

  /** Starts on a fresh line, whatever the program printed last. */
  print(text: string): void {
    this.host.write("stdout", this.isAtLineStart ? text : `\n${text}`);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics)
      this.print(renderDiagnostic(diagnostic, this.style, this.settings.showsFullTrace));
  }

  private newSession(): Session {
    return new Session({ ...this.platform, host: this.host }, this.settings.flags);
  }

  private takePending(): Source {
    return this.session.sourceOf(`${this.pending.splice(0).join("\n")}\n`);
  }

  private evaluatePending(): void {
    const lines = [...this.pending];
    const source = this.takePending();
    const result = this.session.evaluate(source, (entry) => this.showAccepted(source, entry));
    if (result.kind === "incomplete") this.pending = lines;
    else this.showResult(result);
    const meant = result.kind === "rejected" && commandMeantBy(source.text);
    if (meant) this.print(`${this.style.dim(`The REPL's commands begin with a dot: .${meant}`)}\n`);
  }

  private showAccepted(source: Source, { root, warnings, newInstances, declared: { changes } }: AcceptedEntry): void {
    this.entries.push({
      source,
      root,
      declares: changes.methodNames.size + changes.constantNames.size > 0,
      hasFailed: false,
    });
    if (this.settings.showsWarnings) this.report(warnings);
    for (const line of this.trace.linesFor(newInstances)) this.print(`${this.style.dim(line)}\n`);
  }

  private showResult(result: EntryResult): void {
    if ("diagnostics" in result) return this.report(result.diagnostics);
    if (result.kind === "exit") return this.exit(result.status);
    if (result.kind === "failed") this.entries[this.entries.length - 1].hasFailed = true;
    // The terminal has echoed `^C`.
    if (this.platform.isInterrupted?.()) this.isAtLineStart = false;
    this.print(renderResult(result, this.style));
  }

  /** Whatever goes wrong, the session goes on. */
  private answering(work: () => void): void {
    try {
      work();
    } catch (problem) {
      if (problem instanceof Interrupt) this.print("Interrupted\n");
      else if (problem instanceof Abort) throw problem;
      else if (problem instanceof CompileError) this.report(problem.diagnostics);
      else if (problem instanceof CommandError) this.print(`${this.style.error("error")}: ${problem.message}\n`);
      else this.print(renderFault(problem, this.style, !!this.host.environment.get("LOUPE_DEBUG")));
    }
  }
}
