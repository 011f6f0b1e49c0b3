import t from "tap";
import { findIntrinsic } from "../../dist/lib/run/intrinsics/registry.js";
import { findPrimitive } from "../../dist/lib/run/primitives/registry.js";
import { crystalFiles } from "../syntax/support.js";

t.test("each primitive that the prelude names can be found", async (t) => {
  // Names that a macro puts together are left to the fixtures that call them.
  const names = crystalFiles("lib/prelude").flatMap(({ text }) =>
    [...text.matchAll(/@\[Primitive\("([^"{]+)"\)\]/g)].map(([, name]) => name),
  );
  t.ok(names.length > 300);
  t.same(names.filter((name) => !findIntrinsic(name) && !findPrimitive(name)), []);
});

t.test("no other name is found", async (t) => {
  for (const name of ["string.none", "none.size", "string", "", "constructor", "string.toString"]) {
    t.equal(findPrimitive(name), undefined, name);
  }
});
