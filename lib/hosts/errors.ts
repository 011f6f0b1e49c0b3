import { HostError } from "../host.js";

const WORDINGS: ReadonlyMap<string, string> = new Map([
  ["EACCES", "Permission denied"],
  ["EBADF", "Bad file descriptor"],
  ["EBUSY", "Device or resource busy"],
  ["EEXIST", "File exists"],
  ["EINVAL", "Invalid argument"],
  ["EIO", "Input/output error"],
  ["EISDIR", "Is a directory"],
  ["ELOOP", "Too many levels of symbolic links"],
  ["EMFILE", "Too many open files"],
  ["ENAMETOOLONG", "File name too long"],
  ["ENOENT", "No such file or directory"],
  ["ENOSPC", "No space left on device"],
  ["ENOTDIR", "Not a directory"],
  ["ENOTEMPTY", "Directory not empty"],
  ["EPERM", "Operation not permitted"],
  ["EROFS", "Read-only file system"],
  ["EXDEV", "Invalid cross-device link"],
]);

export function hostError(code: string, otherWording = code): HostError {
  return new HostError(code, WORDINGS.get(code) ?? otherWording);
}
