import { findLesson, lessonList } from "../../teach/lessons/contents.js";
import { readLessons } from "../../teach/lessons/lesson.js";
import type { Command } from "../command.js";
import { UsageError } from "../options.js";
import { openRepl } from "./repl.js";

export const learnCommand: Command = {
  name: "learn",
  usage: "[TOPIC]",
  summary: "Take a short lesson on Crystal's types, or list them",
  details: "You predict what some code does, and then it runs. The lesson ends in the REPL,\nwith its classes loaded.",
  run(invocation) {
    const lessons = readLessons(invocation.host.files, invocation.system.root);
    const [topic] = invocation.operands;
    if (topic === undefined) {
      invocation.print(lessonList(lessons, "loupe learn", invocation.style("stdout")));
      return 0;
    }
    const found = findLesson(lessons, topic);
    if ("problem" in found) throw new UsageError(found.problem);
    return openRepl(invocation, (conversation) => conversation.accept(`.learn ${found.topic}`));
  },
};
