// What only a real process shows: stacks, heaps and pipes.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import t from "tap";
import { entryPoint, root, spawnLoupe } from "../support/loupe.js";
import { scratchFolder } from "../support/scratch.js";

const DOWN = "def down(n) : Int32\n  n == 0 ? 0 : down(n - 1) + 1\nend\n";

t.test("recursion", async (t) => {
  t.strictSame(spawnLoupe(["eval", `${DOWN}p down(10_000)`]), { status: 0, stdout: "10000\n", stderr: "" });
  t.strictSame(spawnLoupe(["--stack-size", "1024", "eval", `${DOWN}p down(1_000_000)`]), {
    status: 0,
    stdout: "1000000\n",
    stderr: "",
  });
  const endless = spawnLoupe(["eval", `${DOWN}puts "once"; down(-1)`]);
  t.match(endless, { status: 1, stdout: /^once\n$/, stderr: /^Stack overflow.*eval:2/s });
  t.ok(endless.stderr.split("\n").length < 30, "the backtrace is shortened");
});

t.test("moving to the large stack repeats no effect", async (t) => {
  const cwd = scratchFolder(t, { "inner/keep": "" });
  const code = `${DOWN}Dir.cd("inner"); secret = rand(1_000_000)
    File.open("log", "a") { |file| file.puts secret }
    STDERR.puts gets
    down(20_000)
    puts secret, gets, File.exists?("keep")`;
  const result = spawnLoupe(["eval", code], { cwd, stdin: "first\nsecond\n" });
  t.strictSame(result, {
    status: 0,
    stdout: `${readFileSync(`${cwd}/inner/log`, "utf8")}second\ntrue\n`,
    stderr: "first\n",
  });
});

t.test("the piped REPL gets the large stack too", async (t) => {
  const { stdout } = spawnLoupe([], { stdin: `puts "once"\n${DOWN}.trace off\ndown(20_000)\n` });
  t.equal(stdout, "once\n=> nil : Nil\ndefined down\ntrace is off\n=> 20000 : Int32\n");
});

t.test("a program that fills the heap is stopped", async (t) => {
  const result = spawnLoupe(["eval", 'puts "start"; all = [[1]]; loop { all << [1, 2, 3] }'], {
    nodeOptions: ["--max-old-space-size=256"],
  });
  t.match(result, { status: 1, stdout: "start\n", stderr: /^Out of memory/ });
});

t.test("a closed pipe ends the program quietly", async (t) => {
  const { stdout, stderr } = spawnSync(
    "sh",
    ["-c", '"$0" "$1" eval "loop { puts 1 }" | head -1', process.execPath, entryPoint],
    { encoding: "utf8" },
  );
  t.strictSame({ stdout, stderr }, { stdout: "1\n", stderr: "" });
});

t.test("output keeps its order and its raw bytes", async (t) => {
  const code = 'print "a"; STDERR.print "b"; print "\\xFF"';
  const { stdout } = spawnSync("sh", ["-c", '"$0" "$1" eval "$2" 2>&1', process.execPath, entryPoint, code]);
  t.strictSame([...stdout], [0x61, 0x62, 0xff]);
});

t.test("the REPL goes on after an entry that filled the heap", async (t) => {
  const stdin = "def fill; all = [[1]]; loop { all << [1, 2, 3] }; end\nfill\n(1..3_000_000).count(&.odd?)\n";
  const { stdout } = spawnLoupe([], { stdin, nodeOptions: ["--max-old-space-size=256"] });
  t.match(stdout, /Out of memory.*=> 1500000 : Int32\n$/s);
});

t.test("V8 accepts the code caches that the build wrote", async (t) => {
  for (const bundle of ["command-line", "scripts"]) {
    const probe = `const read = (extension) => fs.readFileSync("dist/${bundle}." + extension);
      new vm.Script(String(read("js")), { cachedData: read("cache") }).cachedDataRejected`;
    const plainNode = ["-u", "NODE_OPTIONS", process.execPath, "-p", probe];
    t.equal(spawnSync("env", plainNode, { cwd: root, encoding: "utf8" }).stdout, "false\n", bundle);
  }
});

t.test("both bundles run a script alike", async (t) => {
  const cwd = scratchFolder(t, { "main.cr": 'require "./part"\nputs PART, ARGV', "part.cr": "PART = 6 * 7" });
  const wanted = { status: 0, stdout: '42\n["x"]\n', stderr: "" };
  for (const args of [["main.cr"], ["run", "main.cr"], ["--no-color", "main.cr"], ["--no-color", "run", "main.cr"]]) {
    t.strictSame(spawnLoupe([...args, "--", "x"], { cwd }), wanted, args.join(" "));
  }
});
