import type { Host } from "../host.js";
import type { Instance } from "../infer/instance.js";
import type { TypeTable } from "../types/table.js";
import type { NominalType, Type } from "../types/type.js";

export interface RuntimeOptions {
  readonly types: TypeTable;
  readonly host: Host;
  readonly programName: string;
  readonly programArguments: readonly string[];
  /** The class of a full name such as `IO::Error`; null when there is none. */
  findClass(fullName: string): NominalType | null;
  /** A class's instance variables, inherited ones first. */
  fieldsOf(type: NominalType): ReadonlyMap<string, { readonly type: Type }>;
  /** Types `receiver.message` for an unhandled exception. Without it, or given null, `@message` is read. */
  messageMethod?(receiver: NominalType): Instance | null;
  /** Set by the REPL, where later entries may add subclasses, fields and methods that change structs. */
  readonly isOpenWorld?: boolean;
  /** Whether hot trees get private copies of their nodes. It is ignored where code generation from strings is off. */
  readonly privateCopies: boolean;
  /** The calls and loop turns after which a tree is hot. Tests lower it, to run everything as hot code. */
  readonly hotAfter?: number;
  /** Sets V8 flags. It is not called for a short run. */
  tuneEngine?(flags: readonly string[]): void;
  /** Types a live proc's instance again after `forgetCompiledCode`. A CompileError that it throws leaves `run`. */
  refresh?(instance: Instance): void;
  /** Polled every few thousand calls and loop turns. Leave it out for scripts: the counting is then not built in. */
  isInterrupted?(): boolean;
}
