// The file system. A failure raises Loupe::HostFailure with the error's POSIX name, for the prelude to word.
import { type FileInfo, type FileSystem, HostError } from "../../../../host.js";
import { lazy } from "../../../../lazy.js";
import type { Primitive, PrimitiveTable, Site } from "../../../primitive.js";
import { pure } from "../adapters.js";
import { FileStream } from "./file-stream.js";

const WORDINGS: ReadonlyMap<string, string> = new Map([
  ["NONE", "Success"], ["EPERM", "Operation not permitted"], ["ENOENT", "No such file or directory"],
  ["EINTR", "Interrupted system call"], ["EIO", "Input/output error"], ["EBADF", "Bad file descriptor"],
  ["EAGAIN", "Resource temporarily unavailable"], ["ENOMEM", "Cannot allocate memory"], ["EACCES", "Permission denied"],
  ["EBUSY", "Device or resource busy"], ["EEXIST", "File exists"], ["EXDEV", "Invalid cross-device link"],
  ["ENOTDIR", "Not a directory"], ["EISDIR", "Is a directory"], ["EINVAL", "Invalid argument"],
  ["EMFILE", "Too many open files"], ["EFBIG", "File too large"], ["ENOSPC", "No space left on device"],
  ["ESPIPE", "Illegal seek"], ["EROFS", "Read-only file system"], ["EPIPE", "Broken pipe"],
  ["ENAMETOOLONG", "File name too long"], ["ENOTEMPTY", "Directory not empty"],
  ["ELOOP", "Too many levels of symbolic links"],
]);

/** In the order of File::Type. */
const FILE_TYPES = { file: 0, directory: 1, symlink: 2, other: 7 } as const;

function operation(bind: (files: FileSystem, site: Site) => (...args: never[]) => unknown): Primitive {
  return (site) => {
    const { services } = site;
    const run = bind(services.host.files, site);
    return (...args: never[]) => {
      if (args.some((arg: unknown) => typeof arg === "string" && arg.includes("\0"))) {
        services.raise("ArgumentError", "String contains null byte");
      }
      try {
        return run(...args) ?? null;
      } catch (error) {
        if (error instanceof HostError) services.raise("Loupe::HostFailure", error.code);
        throw error;
      }
    };
  };
}

export const filePrimitives = lazy((): PrimitiveTable => ({
  "errno.wording": pure((name: string) => WORDINGS.get(name) ?? `Unknown error ${name}`),
  "files.open": operation((_, { services }) => (path: string, mode: string, permissions: number) =>
    new FileStream(services, path, mode, permissions)),
  "files.list": operation((files, { services, result }) => (path: string) => services.array(result, files.list(path))),
  "files.info": operation((files) => files.info.bind(files)),
  "files.current": operation((files) => files.currentDirectory.bind(files)),
  "files.change_directory": operation((files) => files.changeDirectory.bind(files)),
  "files.real_path": operation((files) => files.realPath.bind(files)),
  "files.remove": operation((files) => files.remove.bind(files)),
  "files.rename": operation((files) => files.rename.bind(files)),
  "files.make_directory": operation((files) => files.makeDirectory.bind(files)),
  "files.remove_directory": operation((files) => files.removeDirectory.bind(files)),
  "files.make_link": operation((files) => files.makeLink.bind(files)),
  "files.read_link": operation((files) => files.readLink.bind(files)),
  "files.set_permissions": operation((files) => files.setPermissions.bind(files)),
  "files.set_modified": operation((files) => files.setModified.bind(files)),
  "files.type": pure((info: FileInfo) => FILE_TYPES[info.kind]),
  "files.size": pure((info: FileInfo) => info.size),
  "files.permissions": pure((info: FileInfo) => info.permissions & 0o777),
  "files.modified": pure((info: FileInfo) => Math.floor(info.modified)),
}));
