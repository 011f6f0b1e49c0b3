import type { Method } from "../../declare/members.js";
import type { Program } from "../../declare/program.js";
import { placeOf } from "../../diagnostics/render/placement.js";
import { escapeControls } from "../../diagnostics/render/text.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { methodsOf } from "../../infer/lookup.js";
import type { Session } from "../../pipeline/session.js";
import { printSignature } from "../../syntax/printer.js";
import { type Span, textOf } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { displayName } from "../../types/names.js";
import { nominalOf, type Type } from "../../types/type.js";
import { highlighted } from "../highlighting.js";
import { CommandError, type ReplCommand } from "./command.js";
import { withSubject } from "./tree.js";

export const methodsCommand: ReplCommand = {
  name: "methods",
  argument: "EXPR",
  summary: "List the signatures of a value's or a type's methods",
  run(conversation, code) {
    const { session, style } = conversation;
    const { program } = session.compilation;
    const methods = withSubject(session, code, (type, isNamed) => {
      const classMethods = isNamed
        ? publicMethodsOf(program, program.types.metaclass(type)).filter(({ side }) => side === "class")
        : [];
      return [...classMethods, ...publicMethodsOf(program, type)];
    });
    const owners = new Map<Definition, Method[]>(methods.map(({ owner }) => [owner, []]));
    for (const method of methods) owners.get(method.owner)?.push(method);
    // The nearest owner comes last, where it stays on the screen.
    for (const [owner, own] of [...owners].reverse()) {
      const signatures = own.map(({ def }) => escapeControls(printSignature(def)));
      conversation.print(
        `${style.strong(displayName(owner.type))}\n${[...new Set(signatures)]
          .sort()
          .map((line) => `  ${line}\n`)
          .join("")}`,
      );
    }
  },
};

export const sourceCommand: ReplCommand = {
  name: "source",
  argument: "NAME",
  summary: "Show the definition of a method, Type#method, Type.method or type",
  run(conversation, name) {
    const { session, style } = conversation;
    for (const span of new Set(definitionsOf(session, name))) {
      const indentation = /[ \t]*$/.exec(span.source.text.slice(Math.max(0, span.start - 80), span.start))?.[0] ?? "";
      const lines = textOf(span)
        .split("\n")
        .map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line));
      conversation.print(
        `${style.dim(`# ${placeOf(span)}`)}\n${highlighted(escapeControls(lines.join("\n")), style)}\n`,
      );
    }
  },
};

/** Without the helpers of Loupe's own library. */
export function publicMethodsOf(program: Program, type: Type): Method[] {
  return methodsOf(program, type).filter(
    ({ visibility, def }) => visibility === "public" && !def.name.startsWith("__"),
  );
}

function definitionsOf(session: Session, name: string): Span[] {
  const { program, topLevel } = session.compilation;
  if (/^(::)?[A-Z][\w:]*$/.test(name)) {
    const path = session.parse(session.sourceOf(name));
    const found = path.kind === "Path" ? program.resolvePath(path, topLevel) : null;
    const span = found?.kind === "constant" ? found.value.span : found && nominalOf(found)?.definition.span;
    if (!span) throw new CommandError(`${name} is built in; .methods ${name} lists its methods`);
    return [span];
  }
  const [, receiver, separator, methodName] = /^(?:(.+)([#.]))?(.+)$/s.exec(name) ?? [];
  const { main } = program.types;
  const methods =
    receiver === undefined
      ? program.methodNames(main, "instance").flatMap((one) => program.methodsNamed(main, "instance", one))
      : withSubject(session, receiver, (type, isNamed) =>
          methodsOf(program, isNamed && separator === "." ? program.types.metaclass(type) : type),
        );
  const spans = methods.filter(({ def }) => def.name === methodName).map(({ def }) => def.span);
  if (spans.length > 0) return spans;
  throw new CommandError(
    `undefined method '${escapeControls(name)}'${didYouMean(
      methodName,
      methods.map(({ def }) => def.name),
    )}`,
  );
}
