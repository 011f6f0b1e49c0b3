import { CompileError } from "../../diagnostics/diagnostic.js";
import type { SessionLocal } from "../../infer/inference.js";
import type { Instance } from "../../infer/instance.js";
import { Compilation } from "../../pipeline/compilation.js";
import type { Platform } from "../../pipeline/platform.js";
import { readingsOf } from "../../pipeline/readings.js";
import { parse } from "../../syntax/parser.js";
import { type Source, writtenSpan } from "../../syntax/source.js";
import { explainCases } from "../../teach/cases/explain.js";
import { Page } from "../../teach/layout/page.js";
import { type Survey, surveyOf } from "../../teach/survey.js";
import { valuesIn } from "../../teach/why/earlier-entries.js";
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
    const last = nodesOfKind(entry.root, "Case").reduce((latest, node) => (node.span.end > latest.span.end ? node : latest));
    const sources = entries.map(({ source }) => source);
    const readings = readingsOf(session.compilation.platform, session.compilation.flags, (platform, flags) => retype(platform, flags, sources, entry.source));
    const page = new Page(style);
    explainCases(page, readings, [last], ({ span }) => writtenSpan(span) === span && span.source === entry.source && span.start === last.span.start);
    conversation.print(page.text);
  },
};

export const whyCommand: ReplCommand = {
  name: "why",
  argument: "EXPR",
  summary: "Show where a type comes from, without running anything",
  run(conversation, code) {
    const { session, entries, style } = conversation;
    const page = new Page(style);
    session.speculate(session.sourceOf(code), ({ main }) => {
      page.say(`${code} : ${displayName(main.type)}`, "", style.strong);
      if (main.typing.body) explainValue(page, session.compilation, main.typing.body, main, valuesIn(entries.map((entry) => entry.main)));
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
      const typed = compilation.guarded(source, () => {
        const root = parse(source, { locals: [...locals.keys()].filter((name) => name !== "_"), flags: compilation.flags });
        return inference.inferEntry(program.declare(root, locals.keys()), root.span, locals);
      });
      const { type } = typed.instance;
      const isValue = type !== program.types.builtins.nil || !locals.has("_");
      locals = isValue ? new Map(typed.locals).set("_", { variable: { name: "_", type, captured: false, persistent: true }, type }) : typed.locals;
      mains.push(typed.instance);
      journal.commit();
    } catch (problem) {
      journal.rollBack();
      if (!(problem instanceof CompileError) || source === needed) throw problem;
    }
  }
  return surveyOf(compilation, mains);
}
