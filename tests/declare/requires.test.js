import t from "tap";
import { runCode } from "../support/loupe.js";

const announcing = (...paths) => Object.fromEntries(paths.map((path) => [path, `puts "${path}"`]));
const output = (code, files) => runCode(code, [], { files }).stdout.trim().split("\n");
const errorOf = (code, files) => runCode(code, [], { files }).stderr;

t.test("each file is loaded once, also in a cycle", async (t) => {
  const files = { "a.cr": 'require "./sub/b"\nputs "a"', "sub/b.cr": 'require "../a"\nrequire "../main"\nputs "b"' };
  t.same(output('require "./a"\nrequire "./sub/../a.cr"\nputs "main"', files), ["b", "a", "main"]);
});

t.test("a glob takes files in order, and those of subfolders last", async (t) => {
  const files = announcing("parts/z.cr", "parts/deep/m.cr", "parts/a.cr", "parts/notes.txt");
  t.same(output('require "./parts/*"', files), ["parts/a.cr", "parts/z.cr"]);
  t.same(output('require "./parts/**"', files), ["parts/a.cr", "parts/z.cr", "parts/deep/m.cr"]);
});

t.test("shards are found under lib", async (t) => {
  const paths = ["lib/gears/src/gears.cr", "lib/gears/src/gears/cog.cr", "lib/gears/src/axle.cr", "tools/tools.cr"];
  t.same(
    output('require "gears"\nrequire "gears/cog"\nrequire "gears/axle"\nrequire "./tools"', announcing(...paths)),
    paths,
  );
});

t.test("what is private at the top level is private to its file", async (t) => {
  const declaring = (text) =>
    `private NAME = "${text}"\nprivate class Local; end\n` +
    "private def own; NAME; end\nprivate macro twice; own * 2; end\n";
  const files = { "other.cr": `${declaring("o")}def theirs; twice; end` };
  t.same(output(`require "./other"\n${declaring("m")}puts twice, theirs`, files), ["mm", "oo"]);
  t.match(errorOf('require "./other"\nLocal.new', files), "undefined constant Local");
});

t.test("a file's local variables are its own", async (t) => {
  t.match(
    errorOf('require "./other"\nputs secret', { "other.cr": "secret = 1" }),
    "undefined local variable or method 'secret'",
  );
});

t.test("skip_file drops the rest of its own file only", async (t) => {
  t.same(output('require "./other"\nputs "main"', { "other.cr": 'puts "kept"\n{% skip_file %}\nputs "dropped"' }), [
    "kept",
    "main",
  ]);
});

t.test("what cannot be found says why", async (t) => {
  t.match(errorOf('require "./absent"'), "can't find file './absent' relative to 'main.cr'");
  t.match(errorOf('require "absent"'), "can't find file 'absent'");
  t.match(errorOf('require "http/server"'), 'Loupe does not support "http/server"');
  t.same(output('require "set"\nrequire "math"\nputs 1'), ["1"]);
});
