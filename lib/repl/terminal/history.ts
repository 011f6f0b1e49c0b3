import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

export const HISTORY_SIZE = 1000;

/** Where Loupe keeps what it remembers between sessions; null when the user has no home. */
export function stateDirectory(environment: ReadonlyMap<string, string>): string | null {
  const chosen = environment.get("XDG_STATE_HOME");
  const home = environment.get("HOME") ?? environment.get("USERPROFILE");
  if (chosen && isAbsolute(chosen)) return join(chosen, "loupe");
  return home ? join(home, ".local/state/loupe") : null;
}

/** Typed lines as UTF-8 text, oldest first. It is only ever appended to, so several sessions can share it. */
export class History {
  private readonly path: string | null;
  /** Newest first, as the line editor wants them. */
  readonly recent: string[];
  private last: string | undefined;

  constructor(environment: ReadonlyMap<string, string>) {
    const directory = stateDirectory(environment);
    this.path = directory && join(directory, "history");
    this.recent = this.path ? linesOf(this.path).slice(-HISTORY_SIZE).reverse() : [];
    this.last = this.recent[0];
  }

  add(line: string): void {
    if (!this.path || line.trim() === "" || line === this.last) return;
    this.last = line;
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      appendFileSync(this.path, `${line}\n`, { mode: 0o600 });
    } catch {
      // The session works as well without a saved history.
    }
  }
}

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, "utf8")
      .split(/\r?\n/)
      .filter((line) => line !== "");
  } catch {
    return [];
  }
}
