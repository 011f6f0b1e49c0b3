import { readFileSync } from "node:fs";
import t from "tap";
import { scratchFolder } from "../support/scratch.js";
import { lacksTerminal, openTerminal } from "../support/terminal.js";

const options = { skip: lacksTerminal };

async function openRepl(t, environment = {}) {
  const terminal = openTerminal(t, { XDG_STATE_HOME: scratchFolder(t), ...environment });
  await terminal.waitFor("loupe> ");
  return terminal;
}

t.test("answers in colour, and leaves on Ctrl-D", options, async (t) => {
  const terminal = await openRepl(t);
  t.equal(await terminal.enter("if true; 1 + 2; else 0; end"), "=> 3 : Int32\n");
  t.ok(terminal.raw().includes("\x1b[35mif\x1b[39m"), "keywords are highlighted");
  terminal.type("\x04");
  t.equal(await terminal.status, 0);
});

t.test("NO_COLOR turns colour off, and exit gives its status", options, async (t) => {
  const terminal = await openRepl(t, { NO_COLOR: "1" });
  t.equal(await terminal.enter(":a"), "=> :a : Symbol\n");
  t.notMatch(terminal.raw(), /\[\d+m/);
  terminal.type("exit 3\r");
  t.equal(await terminal.status, 3);
});

t.test("Tab completes from the receiver's type", options, async (t) => {
  const terminal = await openRepl(t);
  terminal.type('"abc".upca\t');
  await terminal.waitFor("se");
  t.equal(await terminal.enter(""), '=> "ABC" : String\n');
});

t.test("Ctrl-C stops a loop, a sleep and a read, and keeps the state", options, async (t) => {
  const terminal = await openRepl(t);
  await terminal.enter("count = 0");
  for (const endless of ["loop { }", "sleep 1000.seconds", "gets"]) {
    terminal.type(`count += 1; puts "go" * 2; ${endless}\r`);
    await terminal.waitFor("gogo\n");
    terminal.type("\x03");
    t.match(await terminal.waitFor("loupe> "), "Interrupted", endless);
  }
  t.equal(await terminal.enter("count"), "=> 3 : Int32\n");
});

t.test("Ctrl-C drops a half-written entry", options, async (t) => {
  const terminal = await openRepl(t);
  terminal.type("def broken\r");
  await terminal.waitFor("...> ");
  terminal.type("1 +\x03");
  await terminal.waitFor("loupe> ");
  t.equal(await terminal.enter("5"), "=> 5 : Int32\n");
});

t.test("gets reads from the keyboard", options, async (t) => {
  const terminal = await openRepl(t);
  terminal.type('puts "go" * 2; gets\r');
  await terminal.waitFor("gogo\n");
  t.equal(await terminal.enter("Ada"), '=> "Ada" : String | Nil (holds String)\n');
});

t.test("a paste is one entry, so a line may begin with a method call", options, async (t) => {
  const terminal = await openRepl(t);
  terminal.type("\x1b[200~[1, 2]\r\t.map { |n| n * 2 }\r  .sum\r\x1b[201~");
  await terminal.waitFor("=> ");
  t.equal(await terminal.waitFor("\n"), "6 : Int32");
});

t.test("lines are indented as they are typed, and saved in the history", options, async (t) => {
  const state = scratchFolder(t, { "loupe/history": "40 + 2\n" });
  const terminal = await openRepl(t, { XDG_STATE_HOME: state });
  t.equal(await terminal.enter("\x1b[A"), "=> 42 : Int32\n");
  for (const line of ["def one", "1"]) {
    terminal.type(`${line}\r`);
    await terminal.waitFor("\n");
    await terminal.waitFor("...>   ");
  }
  t.equal(await terminal.enter("end"), "defined one\n");
  t.equal(readFileSync(`${state}/loupe/history`, "utf8"), "40 + 2\ndef one\n  1\nend\n");
});

t.test("a history that cannot be written is no failure", options, async (t) => {
  const terminal = await openRepl(t, { XDG_STATE_HOME: `${scratchFolder(t, { file: "" })}/file` });
  t.equal(await terminal.enter("1"), "=> 1 : Int32\n");
});

t.test("recursion is as deep as in a script", options, async (t) => {
  const terminal = await openRepl(t);
  await terminal.enter("def down(n) : Int32; n == 0 ? 0 : down(n - 1) + 1; end");
  t.match(await terminal.enter("down(10_000)"), "=> 10000 : Int32");
});
