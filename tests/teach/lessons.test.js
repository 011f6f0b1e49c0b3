import t from "tap";
import { loupe } from "../support/loupe.js";
import { lessonFiles } from "./lesson-files.js";

const learn = (topic, stdin) => loupe(["learn", topic], { files: lessonFiles, stdin });

/** What the questions of each lesson come to, in order. */
const ANSWERS = new Map(
  Object.entries({
    flow: [
      '"one" : String',
      "1 : Int32 | String",
      "Int32\n",
      "String | Nil",
      "undefined method 'size' for Nil",
      "does not assign it",
    ],
    instances: [
      "double(Int32) : Int32",
      "=> 8",
      "double(String) : String",
      "defined shout",
      "error[undefined-method]",
      "error[no-overload]",
    ],
    unions: [
      ": Circle | Label",
      ": Shape+",
      "merge into Shape+ here",
      "declared-union-widens",
      "Array(Shape)",
      "to be Round, not Square",
    ],
    when: ['=> "second"', "=> Shape", "when-union-widens", '=> "first"', "▲ captured", "=> false"],
    classes: ["Gif : Gif.class", "=> false", '=> "a class"', "Array(Format.class)", "Array(Format)"],
    variance: ["=> 1", "=> false", "error[type-mismatch]", "to be Dog, not Cat", "=> 2"],
    abstract: ["must be implemented by Idle", "error[abstract-return-type]", "defined FastBackup", ": Int32 | String"],
    erasure: [
      "Array(Box(Int32) | Box(String))",
      "error[no-overload]",
      "error[type-too-broad]",
      "Array(AnyBox)",
      ": Char | Int32 | String",
    ],
    hooks: ['=> "user"', '=> "Search"', '=> {"Toolkit", "Widget"}'],
    constants: ['=> "ArrayLiteral"', '=> "Path"', '=> "ArrayLiteral"', "1 + 2 + 3", '=> "Call"'],
    assertions: ["=> 3", "=> 3", "undefined method 'size' for Nil", "(String | Nil)\n", '"Ada" : String\n'],
  }),
);

t.strictSame(
  Object.keys(lessonFiles).map((path) => /\d+-(\w+)\.cr$/.exec(path)[1]),
  [...ANSWERS.keys()],
  "every lesson is checked",
);

for (const [topic, answers] of ANSWERS) {
  const { status, stdout } = learn(topic, "");
  let from = 0;
  const missing = answers.filter((answer) => {
    const at = stdout.indexOf(answer, from);
    if (at >= 0) from = at + answer.length;
    return at < 0;
  });
  t.strictSame(
    { status, missing, hasFault: stdout.includes("internal error") },
    { status: 0, missing: [], hasFault: false },
    topic,
    { stdout },
  );
}

t.test("the answer follows the guess, and comes from running the code", async (t) => {
  const path = Object.keys(lessonFiles)[0];
  const { stdout } = loupe(["learn", "1"], { files: { [path]: "# Sums\n\n#? How much?\n20 + 22\n" }, stdin: "41\n" });
  t.match(stdout, "loupe> 20 + 22\nHow much?\nguess> 41\n=> 42 : Int32\n");
});

t.test("a lesson that is stopped ends in the REPL with its classes loaded", async (t) => {
  const { stdout } = learn("when", "q\nshape.class\n");
  t.notMatch(stdout, '=> "second"');
  t.match(stdout, "=> Hexagon : Shape+.class");
});

t.test("the next lesson starts afresh once that is agreed", async (t) => {
  t.match(
    learn("when", "q\n.learn flow\ny\nq\nshape\n").stdout,
    /Flow typing[^]*undefined local variable or method 'shape'/,
  );
});
