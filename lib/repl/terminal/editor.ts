import type { Key } from "node:readline";
import type { REPLServer } from "node:repl";
import { displayWidth } from "../../diagnostics/render/text.js";
import { commandLineOf, commandNamed } from "../commands/index.js";
import { type Completion, complete } from "../completion/complete.js";
import type { Conversation } from "../conversation.js";
import { highlighted } from "../highlighting.js";
import { indentationOf } from "../indentation.js";
import { converseOnPipe } from "../piped.js";
import { History, HISTORY_SIZE } from "./history.js";
import type { Terminal } from "./terminal.js";

const PROMPT = "loupe> ";
const CONTINUATION = "  ...> ";
const PASTE_MARKS = { on: "\x1b[?2004h", off: "\x1b[?2004l", start: "\x1b[200~", end: "\x1b[201~" };
const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";

type Screen = NonNullable<Terminal["output"]>;

/** Holds the conversation at the keyboard, and ends the thread with its exit status. `begin` runs before the first prompt. */
export function converseOnTerminal(
  conversation: Conversation,
  terminal: Terminal,
  begin: (conversation: Conversation) => void,
): void {
  terminal.released(() => begin(conversation));
  if (!terminal.output || conversation.isOver) process.exit(converseOnPipe(conversation));
  new Editor(conversation, terminal, terminal.output).prompt();
}

class Editor {
  private readonly server: REPLServer;
  private readonly history: History;
  /** Pasted lines wait here until the paste is over, so that it is read as one entry. */
  private pasted: string[] = [];
  private isPasting = false;
  private isSearching = false;
  private repaint: NodeJS.Immediate | undefined;
  /** The indentation that the editor gave the line; null once it is not the editor's to change. */
  private indentation: string | null = null;

  constructor(
    private readonly conversation: Conversation,
    private readonly terminal: Terminal,
    private readonly screen: Screen,
  ) {
    this.history = new History(conversation.host.environment);
    this.server = terminal.startRepl({
      input: terminal.input,
      output: screen,
      prompt: "",
      terminal: true,
      preview: false,
      useGlobal: true,
      completer: (line: string) => this.complete(line),
    });
    Object.assign(this.server, { history: this.history.recent, historySize: HISTORY_SIZE });
    // Node's own listeners would take `.map` on a line of its own for a command, and speak of JavaScript.
    this.server.removeAllListeners("line").on("line", (line: string) => this.takeLine(line));
    this.server.removeAllListeners("SIGINT").on("SIGINT", () => this.dropEntry());
    this.server.on("SIGTSTP", () => this.suspend()).on("close", () => this.leave());
    terminal.input.prependListener("keypress", (_: string, key: Key) => this.beforeKey(key));
    terminal.input.on("keypress", (_: string, key: Key) => this.afterKey(key));
    screen.write(PASTE_MARKS.on);
  }

  /** The earlier lines of the entry, each with its newline. */
  private get before(): string {
    return [...this.conversation.pending, ...this.pasted].map((line) => `${line}\n`).join("");
  }

  prompt(): void {
    const isContinuing = this.conversation.pending.length + this.pasted.length > 0;
    const { style } = this.conversation;
    this.server.setPrompt(isContinuing ? style.dim(CONTINUATION) : style.strong(PROMPT));
    this.server.prompt();
    this.indentation = null;
    // Text that is already waiting was pasted, and brings its own indentation.
    setImmediate(() => {
      if (!isContinuing || this.isPasting || this.server.line !== "") return;
      this.indentation = "";
      this.reindent();
    });
  }

  private takeLine(line: string): void {
    this.history.add(line);
    this.pasted.push(line);
    if (this.isPasting) this.prompt();
    else this.submit();
  }

  private submit(): void {
    // Pasted commands stand between entries.
    const parts = this.pasted.splice(0).reduce<string[][]>(
      (groups, line) => {
        if (commandNamed(commandLineOf(line)?.name ?? "")) groups.push([line], []);
        else groups[groups.length - 1].push(line);
        return groups;
      },
      [[]],
    );
    this.released(() => {
      for (const lines of parts)
        if (lines.length > 0 && !this.conversation.isOver) this.conversation.accept(lines.join("\n"));
    });
    if (this.conversation.isOver) this.server.close();
    else this.prompt();
  }

  private beforeKey(key: Key): void {
    if (key.sequence === PASTE_MARKS.start) this.isPasting = true;
    // The line is about to scroll out of reach.
    if (key.name === "return" || key.name === "enter") this.paint();
  }

  private afterKey(key: Key): void {
    const isTyping = !key.ctrl && !key.meta && (key.name === "backspace" || /^\P{C}$/u.test(key.sequence ?? ""));
    this.isSearching = (key.ctrl === true && (key.name === "r" || key.name === "s")) || (this.isSearching && isTyping);
    if (key.sequence === PASTE_MARKS.end) {
      this.isPasting = false;
      if (this.server.line === "" && this.pasted.length > 0) {
        this.screen.write("\r\x1b[K");
        this.submit();
      }
    }
    if (this.isPasting || this.isSearching) return;
    if (isTyping) this.reindent();
    // Once for a burst of keys.
    clearImmediate(this.repaint);
    this.repaint = setImmediate(() => this.paint());
  }

  /** Moves `end` and its kind to the left as they are typed. */
  private reindent(): void {
    const { line, cursor } = this.server;
    const text = line.trimStart();
    if (line.length - text.length !== this.indentation?.length) {
      this.indentation = null;
      return;
    }
    const wanted = indentationOf(text, this.before);
    if (wanted === this.indentation) return;
    Object.assign(this.server, {
      line: wanted + text,
      cursor: Math.max(0, cursor + wanted.length - this.indentation.length),
    });
    this.indentation = wanted;
    this.server.prompt(true);
  }

  /** Writes the line over itself in colour, which leaves the editor's own idea of the screen intact. */
  private paint(): void {
    const { line } = this.server;
    const { rows, cols } = this.server.getCursorPos();
    const fits = PROMPT.length + displayWidth(line) < this.screen.columns * (this.screen.rows - 1);
    // At the very end of a row, terminals differ on which row the cursor is in.
    if (line === "" || !fits || cols === 0 || this.isSearching || line.includes("\t")) return;
    // Node loses count of the rows when text arrives in a burst.
    Object.assign(this.server, { prevRows: rows });
    this.screen.write(SAVE_CURSOR);
    this.screen.moveCursor(0, -rows);
    this.screen.cursorTo(PROMPT.length);
    this.screen.write(highlighted(line, this.conversation.style, this.before) + RESTORE_CURSOR);
  }

  private complete(line: string): Completion {
    if (this.isPasting || line.trim() === "") return [[`${line}  `], line];
    try {
      return complete(this.conversation, line);
    } catch {
      // A fault here would come up again, with its report, when the entry is typed.
      return [[], line];
    }
  }

  private dropEntry(): void {
    const wasEmpty = this.server.line === "" && this.before === "";
    this.conversation.pending = [];
    this.pasted = [];
    this.isPasting = false;
    this.server.write(null, { ctrl: true, name: "e" });
    this.screen.write(wasEmpty ? `^C ${this.conversation.style.dim("(Ctrl-D or .exit leaves)")}` : "^C");
    this.screen.write("\n");
    Object.assign(this.server, { line: "", cursor: 0, prevRows: 0, historyIndex: -1 });
    this.prompt();
  }

  /** The line editor would wait for SIGCONT, which never reaches this thread. */
  private suspend(): void {
    this.released(() => {
      process.kill(0, "SIGTSTP");
      this.conversation.host.sleep(50);
    });
    this.server.prompt(true);
  }

  private leave(): void {
    if (!this.conversation.isOver) this.screen.write("\n");
    this.conversation.pending = [];
    this.screen.write(PASTE_MARKS.off);
    process.exit(this.conversation.end());
  }

  private released(work: () => void): void {
    this.screen.write(PASTE_MARKS.off);
    this.terminal.released(work);
    this.conversation.print("");
    this.screen.write(PASTE_MARKS.on);
  }
}
