import t from "tap";
import { nodeFiles } from "../../dist/lib/cli/node-files.js";
import { buffered } from "../../dist/lib/hosts/buffering.js";
import { createMemoryHost } from "../../dist/lib/hosts/memory-host.js";
import { Recorder, replaying } from "../../dist/lib/hosts/replay.js";
import { scratchFolder } from "../support/scratch.js";

function attempt(work) {
  try {
    return work();
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
}

t.test("output is held back until it could be missed", async (t) => {
  const inner = createMemoryHost();
  const host = buffered(inner);
  host.write("stdout", "first");
  t.equal(inner.output.stdout, "first", "a few lines need no buffer");
  for (let count = 0; count < 100; count++) host.write("stdout", "");
  const before = inner.output.stdout.length;
  for (const [index, release] of [
    () => host.readInput(),
    () => host.sleep(1),
    () => host.write("stderr", "!"),
    () => host.flush(),
  ].entries()) {
    host.write("stdout", "x");
    t.equal(inner.output.stdout.length, before + index);
    release();
    t.equal(inner.output.stdout.length, before + index + 1);
  }
});

t.test("a terminal gets all output at once", async (t) => {
  const inner = createMemoryHost();
  const host = buffered({ ...inner, isTerminal: () => true });
  for (let count = 0; count < 100; count++) host.write("stdout", "x");
  t.equal(inner.output.stdout.length, 100);
});

t.test("a replay gives the same answers and repeats no effect", async (t) => {
  const inner = createMemoryHost({ stdin: "line" });
  const program = (host) => {
    host.write("stdout", "once");
    return [
      host.random(),
      host.monotonic(),
      host.readInput(),
      attempt(() => host.files.makeDirectory("a", 0o755)),
      attempt(() => host.files.read("b")),
    ];
  };
  const recorder = new Recorder(inner);
  const first = program(recorder.host);
  const again = replaying(inner, recorder.answers);
  t.strictSame(program(again), first);
  again.write("stdout", ", then more");
  t.equal(inner.output.stdout, "once, then more");
});

t.test("files in memory behave as files on disk", async (t) => {
  const exercise = (files) => {
    files.makeDirectory("a", 0o755);
    const handle = files.open("a/one", "w+", 0o644);
    files.writeAt(handle, 0, Uint8Array.of(1, 2, 3));
    files.truncate(handle, 1);
    files.writeAt(handle, 3, Uint8Array.of(4));
    const tail = [...files.readAt(handle, 2, 10)];
    files.close(handle);
    files.rename("a", "b");
    files.changeDirectory("b");
    const failures = [
      () => files.read("."),
      () => files.read("two"),
      () => files.removeDirectory("../b"),
      () => files.list("one"),
    ];
    return [
      tail,
      [...files.read("one")],
      files.list("."),
      files.info("one", true).size,
      files.info("../a", true),
      ...failures.map(attempt),
    ];
  };
  const wanted = [
    [0, 4],
    [1, 0, 0, 4],
    ["one"],
    4,
    null,
    "EISDIR: Is a directory",
    "ENOENT: No such file or directory",
    "ENOTEMPTY: Directory not empty",
    "ENOTDIR: Not a directory",
  ];
  t.strictSame(exercise(createMemoryHost().files), wanted);
  t.strictSame(exercise(nodeFiles(scratchFolder(t))), wanted);
});
