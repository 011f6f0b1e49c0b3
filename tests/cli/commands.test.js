import t from "tap";
import { catalogue } from "../../dist/lib/diagnostics/catalogue.js";
import { main } from "../../dist/lib/cli/main.js";
import { HostError } from "../../dist/lib/host.js";
import { buffered } from "../../dist/lib/hosts/buffering.js";
import { createMemoryHost } from "../../dist/lib/hosts/memory-host.js";
import { loupe, prelude, root, runCode } from "../support/loupe.js";

const files = {
  "args.cr": "#!/usr/bin/env loupe\np ARGV",
  "flags.cr": "p({ {{ flag?(:a) }}, {{ flag?(:b) }}, {{ flag?(:release) }} })",
};
const output = (...args) => loupe(args, { files }).stdout;

t.test("what follows the script is the script's", async (t) => {
  t.equal(output("args.cr", "-Dx", "--help", "run"), '["-Dx", "--help", "run"]\n');
  t.equal(output("run", "args.cr", "--", "a", "--"), '["a", "--"]\n');
  t.equal(output("eval", "p ARGV", "one"), '["one"]\n');
  t.equal(loupe(["-", "two"], { stdin: "p ARGV" }).stdout, '["two"]\n');
});

t.test("flags may be spelled in each of Crystal's ways", async (t) => {
  t.equal(output("flags.cr"), "{false, false, false}\n");
  t.equal(output("run", "-Da", "-D", "b", "--release", "flags.cr"), "{true, true, true}\n");
  t.equal(output("--define=b", "run", "flags.cr"), "{false, true, false}\n");
});

t.test("proposals are listed, and a near miss is pointed out", async (t) => {
  t.match(output("flags", "-Dproposals"), /precise_unions \(on\).*skip_abstract_def_check {2}/s);
  t.match(runCode("p 1", ["-Dprecise_union"]), { status: 0, stdout: "1\n", stderr: "did you mean 'precise_unions'?" });
  t.match(loupe([], { stdin: ".flags interface\n" }).stdout, "did you mean 'interfaces'?");
});

t.test("wrong usage exits 2", async (t) => {
  const cases = [
    [["chekc", "a.cr"], "did you mean 'check'?"],
    [["run"], "missing FILE"],
    [["run", "--relaese", "a.cr"], "did you mean '--release'?"],
    [["run", "-D"], "-D needs a value"],
    [["check", "--format", "xml", "a.cr"], "text or json"],
    [["--stack-size", "lots", "a.cr"], "number of megabytes"],
    [["explain", "not-suported"], "did you mean 'not-supported'?"],
  ];
  for (const [args, stderr] of cases) t.match(loupe(args), { status: 2, stdout: /^$/, stderr }, args.join(" "));
});

t.test("help and version", async (t) => {
  t.match(loupe(["--help"]), { status: 0, stdout: /Usage:.*check FILE/s });
  t.equal(output("help", "check"), output("check", "--help"));
  t.match(output("check", "--help"), "--syntax-only");
  t.match(loupe(["--version"], { cwd: root }).stdout, /^Loupe \d+\.\d+\.\d+ /);
});

t.test("a file that cannot be read gets one line", async (t) => {
  t.strictSame(loupe(["gone.cr"]), {
    status: 1,
    stdout: "",
    stderr: "error[unreadable-file]: can't read 'gone.cr': No such file or directory\n\n",
  });
  t.match(loupe(["run", "/tmp"]), { status: 1, stderr: "can't read '/tmp': Is a directory" });
});

t.test("exit statuses", async (t) => {
  t.match(
    runCode("puts 1\nmissing"),
    { status: 1, stdout: /^$/, stderr: "main.cr:2:1" },
    "a type error comes before any output",
  );
  t.match(runCode('puts 1\nraise "no"'), {
    status: 1,
    stdout: "1\n",
    stderr: /^Unhandled exception: no \(Exception\)\n.*main\.cr:2/,
  });
  t.strictSame(runCode("at_exit { |status| puts status }\nexit 4"), { status: 4, stdout: "4\n", stderr: "" });
  t.strictSame(runCode("at_exit { puts 1 }\nat_exit { exit 5 }"), { status: 5, stdout: "1\n", stderr: "" });
  t.strictSame(runCode(""), { status: 0, stdout: "", stderr: "" });
});

t.test("an internal fault exits 70 with a short report", async (t) => {
  const host = createMemoryHost();
  const prelude = {
    read() {
      throw new TypeError("broken");
    },
  };
  t.equal(main({ root, host, prelude }, ["eval", "1"]), 70);
  t.match(host.output.stderr, /^internal error: TypeError: broken\n/);
  t.notMatch(host.output.stderr, /\.js:\d/);
});

t.test("output that cannot be written is an error, not a fault", async (t) => {
  const memory = createMemoryHost();
  const write = (stream, text) => {
    if (stream === "stdout") throw new HostError("ENOSPC", "No space left on device");
    memory.write(stream, text);
  };
  t.equal(main({ root, prelude, host: buffered({ ...memory, write }) }, ["eval", "puts 1"]), 1);
  t.equal(memory.output.stderr, "error: input or output failed: No space left on device\n");
});

t.test("check runs nothing, and reports on every file", async (t) => {
  const files = { "good.cr": "puts 1", "type.cr": "\n1.missing", "syntax.cr": "1 + )" };
  t.strictSame(loupe(["check", "good.cr"], { files }), { status: 0, stdout: "", stderr: "" });
  t.match(loupe(["check", "type.cr", "syntax.cr"], { files }), { status: 1, stderr: /type\.cr:2:3.*syntax\.cr:1:5/s });
  t.equal(loupe(["check", "type.cr", "--syntax-only"], { files }).status, 0);
  t.equal(loupe(["check", "--format", "json", "good.cr"], { files }).stdout, "[]\n");
  const [report] = JSON.parse(loupe(["check", "--format", "json", "type.cr"], { files }).stdout);
  t.strictSame(Object.keys(report), ["severity", "code", "message", "file", "line", "column", "notes", "fix"]);
  t.match(report, {
    severity: "error",
    message: "undefined method 'missing' for Int32",
    file: "type.cr",
    line: 2,
    column: 3,
  });
});

t.test("explain describes every code", async (t) => {
  for (const [code, { summary }] of catalogue()) t.match(output("explain", code).replaceAll("\n", " "), summary, code);
});

t.test("spec finds the spec files, and takes filters", async (t) => {
  const files = {
    "spec/sum_spec.cr":
      'require "spec"\nit "adds" do\n  (1 + 1).should eq 2\nend\nit "fails" do\n  1.should eq 2\nend\n',
    "spec/deep/more_spec.cr": 'require "spec"\nit("holds") { true.should be_true }\n',
    "spec/helper.cr": "not loaded(",
  };
  t.match(loupe(["spec"], { files }), { status: 1, stdout: "3 examples, 1 failures" });
  t.match(loupe(["spec", "spec/deep"], { files }), { status: 0, stdout: "1 examples, 0 failures" });
  t.match(loupe(["spec", "-e", "adds"], { files }), { status: 0, stdout: "1 examples, 0 failures" });
  t.match(loupe(["spec", "spec/sum_spec.cr:5"], { files }), { status: 1, stdout: "1 examples, 1 failures" });
  t.match(loupe(["spec"]), { status: 1, stderr: "can't read 'spec'" });
});

t.test("V8 is tuned for a long script and for one that requires others, but not for a short one", async (t) => {
  const isTuned = (code) => {
    let tuned = false;
    const withAnalysisFlags = (work) => ((tuned = true), work());
    t.equal(runCode(code, [], { withAnalysisFlags, files: { "part.cr": "p 1" } }).stdout, "1\n");
    return tuned;
  };
  t.strictSame(["p 1", 'require "./part"', `${"# padding\n".repeat(1000)}p 1`].map(isTuned), [false, true, true]);
});
