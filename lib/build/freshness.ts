import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The files under `folder` whose names match, as sorted absolute paths. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

export function fingerprintOf(paths: readonly string[]): string {
  const hash = createHash("sha1");
  for (const path of paths) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

/** Runs a step of the build unless it has already succeeded on these very inputs. */
export async function unlessFresh(
  root: string,
  step: string,
  inputs: readonly string[],
  work: () => unknown,
): Promise<void> {
  const fingerprint = fingerprintOf(inputs);
  const stamp = join(root, "dist/stamps", step);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint) return;
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}
