import { CompileError } from "../../diagnostics/diagnostic.js";
import type { SessionLocal } from "../../infer/inference.js";
import type { Instance } from "../../infer/instance.js";
import { Compilation } from "../../pipeline/compilation.js";
import { declaredNames } from "../../pipeline/declared-names.js";
import type { Platform } from "../../pipeline/platform.js";
import { readingsOf } from "../../pipeline/readings.js";
import { parse } from "../../syntax/parser.js";
import { type Source, writtenSpan } from "../../syntax/source.js";
import { explainCases } from "../../teach/cases/explain.js";
import { Page } from "../../teach/layout/page.js";
import { type Survey, surveyOf } from "../../teach/survey.js";
import { explainValue } from "../../teach/why/explain-value.js";
import { nodesOfKind } from "../../teach/written-code.js";
import { displayName } from "../../types/names.js";
import { CommandError, type ReplCommand } from "./command.js";

export const explainCommand: ReplCommand = {
  name: "explain",
  argument: "",
  summary: "Show which branch of the last `case` each type takes",
  run(conversation) {
    const { session, entries, style } = conversation;
    const entry = entries.findLast(({ root }) => nodesOfKind(root, "Case").length > 0);
    if (!entry) throw new CommandError("no `case` has been entered yet");
    const last = nodesOfKind(entry.root, "Case").reduce((latest, node) =>
      node.span.end > latest.span.end ? node : latest,
    );
    const sources = entries.map(({ source }) => source);
    const readings = readingsOf(session.compilation.platform, session.compilation.flags, (platform, flags) =>
      retype(platform, flags, sources, entry.source),
    );
    const page = new Page(style);
    explainCases(
      page,
      readings,
      [last],
      ({ span }) => writtenSpan(span) === span && span.source === entry.source && span.start === last.span.start,
    );
    conversation.print(page.text);
  },
};

export const whyCommand: ReplCommand = {
  name: "why",
  argument: "EXPR",
  summary: "Show where a type comes from, without running anything",
  run(conversation, code) {
    const { session, style } = conversation;
    const { compilation } = session;
    const page = new Page(style);
    session.speculate(session.sourceOf(code), ({ main }) => {
      page.say(`${code} : ${displayName(main.type)}`, "", style.strong);
      if (main.typing.body) explainValue(page, compilation, compilation.teacher.upstream, main.typing.body, main);
    });
    conversation.print(page.text);
  },
};

/** Types the entries afresh and runs none. One that these flags refuse is left out, unless it is the `needed` one. */
function retype(platform: Platform, flags: readonly string[], sources: readonly Source[], needed: Source): Survey {
  const compilation = new Compilation(platform, flags);
  const { program, inference } = compilation;
  const { journal } = program.types;
  const mains: Instance[] = [];
  let locals: ReadonlyMap<string, SessionLocal> = new Map();
  for (const source of [{ name: "repl", text: "" }, ...sources]) {
    journal.begin();
    try {
      compilation.guarded(source, () => {
        const root = parse(source, {
          locals: [...locals.keys()].filter((name) => name !== "_"),
          flags: compilation.flags,
        });
        const declared = program.declare(root, locals.keys());
        const { instance, locals: after } = inference.inferEntry(declared, root.span, locals);
        const { type } = instance;
        const last = { variable: { name: "_", type, captured: false, persistent: true }, type };
        locals = declaredNames(root, declared) ? after : new Map(after).set("_", last);
        mains.push(instance);
      });
      journal.commit();
    } catch (problem) {
      journal.rollBack();
      if (!(problem instanceof CompileError) || source === needed) throw problem;
    }
  }
  return surveyOf(compilation, mains);
}
