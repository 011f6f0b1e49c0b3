import type { Style } from "../../diagnostics/render/style.js";
import type { Session, TypedEntry } from "../../pipeline/session.js";
import type { Definition } from "../../types/definition.js";
import { displayName } from "../../types/names.js";
import { membersOf, nominalOf, type Type } from "../../types/type.js";
import type { ReplCommand } from "./command.js";

export const treeCommand: ReplCommand = {
  name: "tree",
  argument: "TYPE",
  summary: "Show a type's ancestors and descendants",
  run(conversation, code) {
    const { session, style } = conversation;
    conversation.print(
      withSubject(session, code, (type) =>
        membersOf(type)
          .flatMap((member) => {
            const definition = nominalOf(member)?.definition;
            return definition ? treeOf(definition, style) : [displayName(member)];
          })
          .map((line) => `${line}\n`)
          .join(""),
      ),
    );
  },
};

/** Lets `use` look at the type that `code` names or, if it names none, at the type of its value. */
export function withSubject<Result>(
  session: Session,
  code: string,
  use: (type: Type, isNamed: boolean) => Result,
): Result {
  return session.speculate(session.sourceOf(code), ({ root, main: { type } }: TypedEntry) =>
    (root.kind === "Path" || root.kind === "Generic") && type.kind === "metaclass"
      ? use(type.instance, true)
      : use(type, false),
  );
}

function treeOf(subject: Definition, style: Style): string[] {
  const label = (definition: Definition): string => {
    const name = displayName(definition.type);
    const modules = definition.includes.map((module) => module.definition.fullName);
    const facts = [
      `${definition.abstract ? "abstract " : ""}${definition.kind}`,
      ...(modules.length > 0 ? [`includes ${modules.join(", ")}`] : []),
    ];
    return `${definition === subject ? `${style.strong(name)} ◀` : name}  ${style.dim(facts.join("; "))}`;
  };
  const under = (branches: readonly string[][]): string[] =>
    branches.flatMap((branch, index) => {
      const [first, later] = index === branches.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
      return branch.map((line, row) => style.dim(row === 0 ? first : later) + line);
    });
  const descendants = (definition: Definition): string[] => [
    label(definition),
    ...under((definition.isModule ? definition.includers : definition.subclasses).map(descendants)),
  ];

  let lines = descendants(subject);
  for (let parent = subject.superclass; parent; parent = parent.definition.superclass)
    lines = [label(parent.definition), ...under([lines])];
  return lines;
}
