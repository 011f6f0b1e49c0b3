import { type Host, HostError } from "../../host.js";
import type { Session } from "../../pipeline/session.js";
import { classify } from "../../syntax/highlight.js";
import { reservedWords } from "../../syntax/tokens/keywords.js";
import type { Definition } from "../../types/definition.js";
import { nominalOf } from "../../types/type.js";
import { pathOf } from "../commands/files.js";
import { commandLineOf, commandNamed, REPL_COMMANDS } from "../commands/index.js";
import { publicMethodsOf } from "../commands/methods.js";
import type { Conversation } from "../conversation.js";
import { endsInsideText } from "../highlighting.js";
import { withReceiver } from "./receiver.js";

/** The engine answers these itself, so no type lists them. */
const PSEUDO_METHODS = ["as", "as?", "is_a?", "nil?", "responds_to?"];

/** The candidates, and the end of the line that they would replace. */
export type Completion = [string[], string];

/** What could follow `line`, the text before the cursor. It runs nothing and changes nothing. */
export function complete(conversation: Conversation, line: string): Completion {
  const { session, pending, host } = conversation;
  if (pending.length > 0) return completeCode(session, host, `${pending.join("\n")}\n${line}`);
  if (/^\s*\.\w*$/.test(line))
    return matching(
      REPL_COMMANDS.map(({ name }) => `.${name}`),
      line.trim(),
    );
  const typed = commandLineOf(line);
  if (!typed) return completeCode(session, host, line);
  const argument = line.replace(/^\s*\S+\s*/, "");
  const completes = commandNamed(typed.name)?.completes;
  if (completes === "paths") return completePath(host, argument);
  return completes
    ? matching(completes(conversation), /\w*$/.exec(argument)?.[0] ?? "")
    : completeCode(session, host, argument);
}

function completeCode(session: Session, host: Host, code: string): Completion {
  const path = /(?:\brequire|\b(?:File|Dir)\.[\w?]+)[ (]*"([^"\n]*)$/.exec(code)?.[1];
  if (path !== undefined) return completePath(host, path);
  if (endsInsideText(code)) return [[], ""];

  const word = /(?:[\p{L}_][\p{L}\p{N}_]*[?!]?)?$/u.exec(code.slice(-200))?.[0] ?? "";
  const before = code.slice(0, code.length - word.length);
  const { program } = session.compilation;
  if (/[^.]\.$/.test(before)) {
    // `&.` calls on the block's parameter, which `&.itself` stands for.
    const receiver = before.endsWith("&.") ? `${before}itself` : before.slice(0, -1);
    const names = withReceiver(session, receiver, (type) => {
      const isClass = type.kind === "metaclass" && nominalOf(type.instance)?.definition.isModule === false;
      return [
        ...publicMethodsOf(program, type).map(({ def }) => def.name),
        ...PSEUDO_METHODS,
        ...(isClass ? ["new"] : []),
      ];
    });
    return matching(
      (names ?? []).filter((name) => /^[\p{L}_]/u.test(name)),
      word,
    );
  }
  if (/\w::$/.test(before)) {
    const path = /[\w:]+(?=::$)/.exec(before.slice(-200))?.[0] ?? "";
    const names = withReceiver(session, path, (type) => {
      const owner = type.kind === "metaclass" ? nominalOf(type.instance) : null;
      return owner ? constantsIn(session, owner.definition) : [];
    });
    return matching(names ?? [], word);
  }
  if (word === "") return [[], ""];
  const { main } = program.types;
  const written = classify(before)
    .filter(({ kind }) => kind === "name")
    .map(({ start, end }) => before.slice(start, end));
  const methods = [...program.methodNames(main, "instance"), ...program.macroNames(main)].filter(
    (name) => !name.startsWith("__"),
  );
  return matching(
    [...session.locals.keys(), ...written, ...methods, ...constantsIn(session, main), ...reservedWords],
    word,
  );
}

function constantsIn({ compilation }: Session, owner: Definition): string[] {
  return [...compilation.program.constantsOf(owner).keys()].filter(
    (name) => name !== "Loupe" && name !== "LoupeNative",
  );
}

function completePath(host: Host, typed: string): Completion {
  const name = typed.slice(typed.lastIndexOf("/") + 1);
  const folder = pathOf(host, typed.slice(0, typed.length - name.length)) || "./";
  try {
    const [names] = matching(
      host.files.list(folder).filter((one) => name.startsWith(".") || !one.startsWith(".")),
      name,
    );
    return [names.map((one) => (host.files.info(folder + one, true)?.kind === "directory" ? `${one}/` : one)), name];
  } catch (problem) {
    if (problem instanceof HostError) return [[], name];
    throw problem;
  }
}

function matching(names: readonly string[], start: string): Completion {
  return [[...new Set(names)].filter((name) => name.startsWith(start)).sort(), start];
}
