import type { Style } from "../../diagnostics/render/style.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { Page } from "../layout/page.js";
import type { Lesson } from "./lesson.js";

/** `command` is what the reader types before a topic. */
export function lessonList(lessons: readonly Lesson[], command: string, style: Style): string {
  const page = new Page(style);
  page.say(`Each lesson takes a few minutes. Begin one with \`${command} TOPIC\`, or by its number.`);
  page.gap();
  page.table(lessons.map(({ topic, title }, at) => ({ cells: [String(at + 1).padStart(2), topic, title] })));
  return page.text;
}

export function findLesson(lessons: readonly Lesson[], name: string): Lesson | { readonly problem: string } {
  const topics = lessons.map(({ topic }) => topic);
  return (
    lessons.find(({ topic }, at) => name === topic || name === String(at + 1)) ?? {
      problem: `there is no lesson '${name}'${didYouMean(name, topics) || `; the topics are ${topics.join(", ")}`}`,
    }
  );
}
