// Mutations that mostly keep a program parsable, so that they reach declarations, macros and inference.
import { crystalFiles } from "../syntax/support.js";

const WORD = /@{0,2}\w+[?!]?|"[^"\n#]*"|[^]/gu;
const KEYWORD =
  /^(def|end|class|struct|module|if|else|elsif|unless|while|do|case|when|in|then|begin|rescue|macro|for|enum)$/;
const EXPRESSIONS = [
  "nil",
  "self",
  "1.5",
  "typeof(1)",
  "[] of NoReturn",
  "{1, nil}",
  "{a: 1}",
  '(raise "x")',
  "(1 || nil)",
  "->{ 1 }",
  "Array",
  "Int32 | Nil",
  "yield",
  "super",
  "@x",
  "@@x",
  "_",
  "$~",
  "Class",
  "Object",
  "Tuple()",
  ":a",
  "Enumerable(Int32)",
  "(return)",
];
const SORTS = [/^[A-Z]/, /^@/, /^[a-z_]/, /^[\d"]/];

const programs = crystalFiles("tests/fixtures")
  .map(({ text }) => text)
  .filter((text) => text.length < 1500 && !/^require/m.test(text));

function replaceWord(lines, donor, random) {
  const at = random(lines.length);
  const words = lines[at].match(WORD) ?? [""];
  const place = random(words.length);
  const sort = SORTS.find((pattern) => pattern.test(words[place]));
  if (!sort || KEYWORD.test(words[place])) return false;
  const choices =
    random(4) === 0 ? EXPRESSIONS : donor.match(WORD).filter((word) => sort.test(word) && !KEYWORD.test(word));
  lines[at] = words.with(place, choices[random(choices.length)] ?? "x").join("");
  return true;
}

function moveLine(lines, donor, random) {
  const isWhole = (line) => !(line.match(WORD) ?? []).some((word) => KEYWORD.test(word)) || /; end$/.test(line);
  const choices = ["", ...donor.split("\n").filter(isWhole)];
  const at = random(lines.length);
  lines.splice(at, isWhole(lines[at]) ? random(2) : 0, choices[random(choices.length)]);
  return true;
}

/** Gives `{code, flags}`. */
export function mutatedProgram(random) {
  const original = programs[random(programs.length)];
  const lines = original.split("\n");
  const donor = `x ${random(3) === 0 ? programs[random(programs.length)] : original}`;
  for (let edits = 1 + random(2), tries = 0; edits > 0 && tries < 50; tries++) {
    if ((random(3) === 0 ? moveLine : replaceWord)(lines, donor, random)) edits--;
  }
  const flags = /^# flags: (.*)/.exec(original)?.[1].split(" ") ?? (random(8) === 0 ? ["-Dproposals"] : []);
  return { code: lines.slice(0, random(10) === 0 ? random(lines.length) : undefined).join("\n"), flags };
}
