import t from "tap";
import { fixtureNames, runFixture } from "./support/fixtures.js";

for (const name of fixtureNames()) {
  const { found, wanted, stderr } = runFixture(name);
  t.strictSame(found, wanted, name, { stderr });
}
