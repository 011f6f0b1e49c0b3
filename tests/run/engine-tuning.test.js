import t from "tap";
import { EngineTuning } from "../../dist/lib/run/build/engine-tuning.js";

function watched() {
  const flags = [];
  return { flags, tuning: new EngineTuning((more) => flags.push(...more)) };
}

t.test("a short program sets no flag", async (t) => {
  const { flags, tuning } = watched();
  for (let plans = 0; plans < 10; plans++) t.equal(tuning.planning(() => plans), plans);
  t.strictSame(flags, []);
});

t.test("the optimiser is back on after planning, even if that fails", async (t) => {
  const { flags, tuning } = watched();
  for (let plans = 0; plans < 100; plans++) tuning.planning(() => null);
  flags.length = 0;
  t.throws(() => tuning.planning(() => JSON.parse("")), SyntaxError);
  t.strictSame(flags, ["--no-turbofan", "--turbofan"]);
});

t.test("inlining is limited only once much code is hot", async (t) => {
  const { flags, tuning } = watched();
  const isLimited = () => flags.some((flag) => flag.startsWith("--max-inlined"));
  tuning.beforeCopying(1000);
  t.notOk(isLimited(), "one large tree");
  tuning.beforeCopying(10);
  t.ok(isLimited(), "the next tree");
});
