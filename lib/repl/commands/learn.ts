import { escapeControls } from "../../diagnostics/render/text.js";
import { Page } from "../../teach/layout/page.js";
import { findLesson, lessonList } from "../../teach/lessons/contents.js";
import { type Lesson, readLessons, type Step } from "../../teach/lessons/lesson.js";
import type { Conversation } from "../conversation.js";
import { highlighted } from "../highlighting.js";
import { CommandError, type ReplCommand } from "./command.js";

export const learnCommand: ReplCommand = {
  name: "learn",
  argument: "[TOPIC]",
  summary: "Take a short lesson, or list them",
  completes: (conversation) => lessonsOf(conversation).map(({ topic }) => topic),
  run(conversation, name) {
    const lessons = lessonsOf(conversation);
    if (name === "") return conversation.print(lessonList(lessons, ".learn", conversation.style));
    const found = findLesson(lessons, name);
    if ("problem" in found) throw new CommandError(escapeControls(found.problem));
    // The session's own classes could clash with the lesson's, or change its answers.
    if (conversation.entries.length > 0) {
      say(conversation, "A lesson needs an empty session. `.save FILE` would keep this one.");
      if (!/^y(es)?$/i.test(ask(conversation, "Clear it? [y/N] "))) return say(conversation, "Nothing has changed.");
      conversation.reset();
    }
    teach(conversation, found, lessons[lessons.indexOf(found) + 1]);
  },
};

function lessonsOf({ host, settings }: Conversation): Lesson[] {
  return readLessons(host.files, settings.root);
}

function teach(conversation: Conversation, { title, steps }: Lesson, next: Lesson | undefined): void {
  const { style } = conversation;
  conversation.print(`\n${style.strong(title)}\n`);
  say(conversation, "At each question, type your guess and press Enter. q stops the lesson.", style.dim);
  const isFinished = steps.every((step) => takeStep(conversation, step));
  conversation.print("\n");
  say(
    conversation,
    `The lesson's code is loaded, so try your own.${isFinished && next ? ` Next is \`.learn ${next.topic}\`.` : ""}`,
  );
}

/** False when the learner stops. */
function takeStep(conversation: Conversation, { prose, question, code }: Step): boolean {
  const { style } = conversation;
  conversation.print("\n");
  if (prose) say(conversation, prose);
  if (code === "") return true;
  const lines = highlighted(code, style)
    .split("\n")
    .map((line, at) => `${style.dim(at === 0 ? "loupe>" : "  ...>")} ${line}`.trimEnd());
  conversation.print(`${lines.join("\n")}\n`);
  if (question) {
    say(conversation, question, style.warning);
    if (ask(conversation, "guess> ") === "q") return false;
  }
  conversation.accept(code);
  return true;
}

function say(conversation: Conversation, text: string, paint?: (text: string) => string): void {
  const page = new Page(conversation.style);
  page.say(text, "", paint);
  conversation.print(page.text);
}

/** At the end of the input, the answer is empty. */
function ask(conversation: Conversation, prompt: string): string {
  const { host } = conversation;
  conversation.print(prompt);
  host.flush();
  const line = host.readInput();
  const answer = new TextDecoder().decode(line ?? undefined).trim();
  // A terminal has echoed the answer itself, and the newline after it, which also leaves a line's gap here.
  host.write("stdout", host.isTerminal("stdin") ? "\n" : `${escapeControls(answer)}\n`);
  return answer;
}
