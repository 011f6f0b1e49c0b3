import type { FileSystem } from "../host.js";
import { hostError } from "./errors.js";

interface Entry {
  readonly kind: "file" | "directory";
  bytes: Uint8Array;
  permissions: number;
  modified: number;
}

/** A file system without symbolic links that starts with `/tmp` and the given files; `/` is the current directory. */
export function memoryFiles(initial: Iterable<readonly [string, string | Uint8Array]>): FileSystem {
  const entries = new Map<string, Entry>();
  const handles = new Map<number, Entry>();
  let lastHandle = 2;
  let directory = "/";

  const absolute = (path: string): string => normalize(path.startsWith("/") ? path : `${directory}/${path}`);
  const find = (path: string, kind?: Entry["kind"]): Entry => {
    const entry = entries.get(absolute(path));
    if (!entry) throw hostError("ENOENT");
    if (kind && entry.kind !== kind) throw hostError(kind === "file" ? "EISDIR" : "ENOTDIR");
    return entry;
  };
  const add = (path: string, entry: Entry): Entry => {
    if (entries.has(absolute(path))) throw hostError("EEXIST");
    find(`${path}/..`, "directory");
    entries.set(absolute(path), entry);
    return entry;
  };
  const opened = (handle: number): Entry => {
    const entry = handles.get(handle);
    if (!entry) throw hostError("EBADF");
    return entry;
  };
  const list = (path: string): string[] => {
    find(path, "directory");
    const prefix = absolute(path).replace(/\/?$/, "/");
    const inside = [...entries.keys()].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return inside.filter((name) => name !== "" && !name.includes("/"));
  };

  entries.set("/", newEntry("directory", 0o755)).set("/tmp", newEntry("directory", 0o777));
  for (const [path, content] of initial) {
    for (let parent = absolute(`${path}/..`); !entries.has(parent); parent = normalize(`${parent}/..`)) {
      entries.set(parent, newEntry("directory", 0o755));
    }
    add(path, newEntry("file", 0o644)).bytes =
      typeof content === "string" ? new TextEncoder().encode(content) : content.slice();
  }

  return {
    list,
    currentDirectory: () => directory,
    changeDirectory(path) {
      find(path, "directory");
      directory = absolute(path);
    },
    read: (path) => find(path, "file").bytes.slice(),
    info(path) {
      const entry = entries.get(absolute(path));
      return entry
        ? { kind: entry.kind, size: entry.bytes.length, modified: entry.modified, permissions: entry.permissions }
        : null;
    },
    realPath(path) {
      find(path);
      return absolute(path);
    },
    open(path, mode, permissions) {
      const exists = mode.startsWith("r") || entries.has(absolute(path));
      const entry = exists ? find(path, "file") : add(path, newEntry("file", permissions));
      if (mode.startsWith("w")) resize(entry, 0);
      handles.set(++lastHandle, entry);
      return lastHandle;
    },
    readAt: (handle, position, count) => opened(handle).bytes.slice(position, position + count),
    writeAt(handle, position, bytes) {
      const entry = opened(handle);
      resize(entry, Math.max(entry.bytes.length, position + bytes.length));
      entry.bytes.set(bytes, position);
    },
    truncate: (handle, size) => resize(opened(handle), size),
    close: (handle) => void handles.delete(handle),
    remove(path) {
      find(path, "file");
      entries.delete(absolute(path));
    },
    rename(from, to) {
      find(from);
      find(`${to}/..`, "directory");
      const [source, target] = [absolute(from), absolute(to)];
      for (const [key, entry] of [...entries].filter(([key]) => `${key}/`.startsWith(`${source}/`))) {
        entries.delete(key);
        entries.set(target + key.slice(source.length), entry);
      }
    },
    makeDirectory: (path, permissions) => void add(path, newEntry("directory", permissions)),
    removeDirectory(path) {
      if (list(path).length > 0) throw hostError("ENOTEMPTY");
      entries.delete(absolute(path));
    },
    makeLink(target, path, symbolic) {
      if (symbolic) throw hostError("EPERM");
      add(path, find(target, "file"));
    },
    readLink(path) {
      find(path);
      throw hostError("EINVAL");
    },
    setPermissions: (path, permissions) => {
      find(path).permissions = permissions;
    },
    setModified: (path, milliseconds) => {
      find(path).modified = milliseconds;
    },
  };
}

function newEntry(kind: Entry["kind"], permissions: number): Entry {
  return { kind, bytes: new Uint8Array(0), permissions, modified: Date.now() };
}

/** Spare room doubles, so that appending stays linear. */
function resize(entry: Entry, size: number): void {
  const { bytes } = entry;
  const buffer = size <= bytes.buffer.byteLength ? bytes.buffer : new ArrayBuffer(size * 2);
  entry.bytes = new Uint8Array(buffer, 0, size);
  if (buffer === bytes.buffer) entry.bytes.fill(0, bytes.length);
  else entry.bytes.set(bytes);
  entry.modified = Date.now();
}

function normalize(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return `/${segments.join("/")}`;
}
