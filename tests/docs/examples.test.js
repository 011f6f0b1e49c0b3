// Runs the fenced examples of the README and docs/, by their language:
//   crystal  runs; or, if it has `# error: TEXT`, fails with that text. Line 1 may be `# flags: ...`.
//   output   is what the last crystal block printed.
//   console  `$ loupe ...` and what it prints. It sees samples/, and the last crystal block as main.cr.
//   repl     what is typed after each prompt, and the answers.
//   js       runs as a module; each `// => TEXT` is a line that it prints.
// In expected text, a line that is only `…` stands for any number of lines.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import t from "tap";
import { loupe, root, runCode } from "../support/loupe.js";

const PROMPT = /^(?:loupe>| {2}\.\.\.>) ?/;
const read = (path) => readFileSync(`${root}/${path}`, "utf8");
const listed = (folder, extension) =>
  readdirSync(`${root}/${folder}`, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const samples = Object.fromEntries(listed("samples", ".cr").map((path) => [path, read(path)]));

function expectText(t, found, wanted, title) {
  const parts = `${wanted.trimEnd()}\n`.split(/^…\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const text = `${found.trimEnd()}\n`;
  t.ok(new RegExp(`^${parts.join("(?:.*\n)*")}$`).test(text), title, { found: text, wanted });
}

const CHECKS = {
  crystal(t, code, page, title) {
    const { status, stdout, stderr } = runCode(code, /^# flags: (.*)/.exec(code)?.[1].split(" "));
    const error = /# error: (.*)/.exec(code)?.[1];
    // The quoted source holds the comment too.
    t.match(
      { status, stderr: stderr.replace(/# error: .*/g, "") },
      error ? { status: 1, stderr: error } : { status: 0 },
      title,
    );
    Object.assign(page, { code, stdout });
  },
  output: (t, text, page, title) => expectText(t, page.stdout, text, title),
  console(t, text, page, title) {
    for (const [, command, wanted] of text.matchAll(/^\$ loupe ?(.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const args = [...command.matchAll(/'([^']*)'|"([^"]*)"|\S+/g)].map((match) => match[1] ?? match[2] ?? match[0]);
      const { stdout, stderr } = loupe(args, { files: { ...samples, "main.cr": page.code ?? "" } });
      expectText(t, stderr + stdout, wanted, `${title}: ${command}`);
    }
  },
  repl(t, text, page, title) {
    const lines = text.split("\n");
    const stdin = lines
      .filter((line) => PROMPT.test(line))
      .map((line) => `${line.replace(PROMPT, "")}\n`)
      .join("");
    expectText(
      t,
      loupe([], { stdin, files: samples }).stdout,
      lines.filter((line) => !PROMPT.test(line)).join("\n"),
      title,
    );
  },
  js(t, code, page, title) {
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
      input: code,
      cwd: root,
      encoding: "utf8",
    });
    expectText(t, stderr + stdout, [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]).join("\n"), title);
  },
};

for (const path of ["README.md", ...listed("docs", ".md")]) {
  t.test(path, async (t) => {
    const text = read(path);
    const page = {};
    for (const { 1: language, 2: body, index } of text.matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
      CHECKS[language]?.(t, body, page, `line ${text.slice(0, index).split("\n").length}`);
    }
    const links = [...text.replace(/^```.*?^```$|`[^`\n]*`/gms, "").matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(
      (match) => match[1],
    );
    t.strictSame(
      links.filter((link) => !existsSync(`${root}/${dirname(path)}/${link}`)),
      [],
      "links lead somewhere",
    );
  });
}
