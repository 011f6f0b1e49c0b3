import {
  chmodSync,
  closeSync,
  ftruncateSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmdirSync,
  type Stats,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
  writeSync,
} from "node:fs";
import type { FileInfo, FileSystem } from "../host.js";
import { hostError } from "../hosts/errors.js";

/** It keeps a current directory of its own, as a worker thread cannot change that of the process. */
export function nodeFiles(startDirectory: string): FileSystem {
  let directory = startDirectory;
  // Joined, not normalized: `link/..` is for the operating system to resolve.
  const at = (path: string): string => (/^([/\\]|[A-Za-z]:[/\\]|$)/.test(path) ? path : `${directory}/${path}`);
  return {
    currentDirectory: () => directory,
    changeDirectory: guarded((path) => {
      if (!statSync(at(path)).isDirectory()) throw hostError("ENOTDIR");
      directory = realpathSync.native(at(path));
    }),
    read: guarded((path) => readFileSync(at(path))),
    info: guarded((path, followLinks) => infoOf(at(path), followLinks)),
    list: guarded((path) => readdirSync(at(path))),
    realPath: guarded((path) => realpathSync.native(at(path))),
    open: guarded((path, mode, permissions) => openSync(at(path), mode, permissions)),
    readAt: guarded((handle, position, count) => {
      const bytes = new Uint8Array(count);
      return bytes.subarray(
        0,
        positioned(position, (from) => readSync(handle, bytes, 0, count, from)),
      );
    }),
    writeAt: guarded((handle, position, bytes) => {
      for (let done = 0; done < bytes.length;) {
        done += positioned(position + done, (from) => writeSync(handle, bytes, done, bytes.length - done, from));
      }
    }),
    truncate: guarded((handle, size) => ftruncateSync(handle, size)),
    close: guarded((handle) => closeSync(handle)),
    remove: guarded((path) => unlinkSync(at(path))),
    rename: guarded((from, to) => renameSync(at(from), at(to))),
    makeDirectory: guarded((path, permissions) => void mkdirSync(at(path), permissions)),
    removeDirectory: guarded((path) => rmdirSync(at(path))),
    makeLink: guarded((target, path, symbolic) =>
      symbolic ? symlinkSync(target, at(path)) : linkSync(at(target), at(path)),
    ),
    readLink: guarded((path) => readlinkSync(at(path))),
    setPermissions: guarded((path, permissions) => chmodSync(at(path), permissions)),
    setModified: guarded((path, milliseconds) => utimesSync(at(path), milliseconds / 1000, milliseconds / 1000)),
  };
}

/** The POSIX name of a failed system call's error, or Node's own code. */
export function errorCode(problem: unknown): string | undefined {
  return (problem as NodeJS.ErrnoException | undefined)?.code;
}

function guarded<Args extends unknown[], Result>(operation: (...args: Args) => Result): (...args: Args) => Result {
  return (...args) => {
    try {
      return operation(...args);
    } catch (problem) {
      const code = errorCode(problem);
      if (code === undefined) throw problem;
      throw hostError(code.startsWith("ERR_") ? "EINVAL" : code, (problem as Error).message);
    }
  };
}

/** Pipes and terminals, such as `/dev/stdin`, have no positions. */
function positioned(position: number, transfer: (position: number | null) => number): number {
  try {
    return transfer(position);
  } catch (problem) {
    if (errorCode(problem) === "ESPIPE") return transfer(null);
    throw problem;
  }
}

function infoOf(path: string, followLinks: boolean): FileInfo | null {
  try {
    const stats = (followLinks ? statSync : lstatSync)(path, { throwIfNoEntry: false });
    return stats
      ? { kind: kindOf(stats), size: stats.size, modified: stats.mtimeMs, permissions: stats.mode & 0o7777 }
      : null;
  } catch (problem) {
    if (errorCode(problem) === "ENOTDIR") return null;
    throw problem;
  }
}

function kindOf(stats: Stats): FileInfo["kind"] {
  if (stats.isFile()) return "file";
  if (stats.isDirectory()) return "directory";
  return stats.isSymbolicLink() ? "symlink" : "other";
}
