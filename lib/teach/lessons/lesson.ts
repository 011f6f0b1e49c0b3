// A lesson is a Crystal program in samples/lessons, named `NUMBER-TOPIC.cr`, whose first line is its title.
// Blank lines part its steps. In a step, `# text` is prose, `#? text` is a question, and the rest is one REPL entry.
// `#> code` is an entry that a script cannot hold: a REPL command, or code that does not compile.
import type { FileSystem } from "../../host.js";

export interface Step {
  readonly prose: string;
  /** Asked before the code runs. The file holds no answer: running the code gives it. */
  readonly question: string;
  readonly code: string;
}

export interface Lesson {
  readonly topic: string;
  readonly title: string;
  readonly steps: readonly Step[];
}

/** In the order in which they are best taken. `root` is the package's folder. */
export function readLessons(files: FileSystem, root: string): Lesson[] {
  const folder = `${root}/samples/lessons`;
  return files.list(folder).sort().flatMap((name) => {
    const topic = /^\d+-(.+)\.cr$/.exec(name)?.[1];
    return topic ? [parseLesson(topic, new TextDecoder().decode(files.read(`${folder}/${name}`)))] : [];
  });
}

function parseLesson(topic: string, text: string): Lesson {
  // A blank line before indented code lies inside a definition.
  const [heading, ...paragraphs] = text.trim().split(/\n\n+(?=\S)/);
  return { topic, title: heading.replace(/^# /, ""), steps: paragraphs.map(parseStep) };
}

function parseStep(paragraph: string): Step {
  const lines = paragraph.split("\n");
  const marked = (mark: string): string =>
    lines
      .filter((line) => line.startsWith(mark))
      .map((line) => line.slice(mark.length))
      .join(" ");
  const code = lines.filter((line) => !/^#\??( |$)/.test(line)).map((line) => line.replace(/^#> /, "")).join("\n");
  return { prose: marked("# "), question: marked("#? "), code };
}
