import t from "tap";
import { prelude } from "../support/loupe.js";
import { openSession } from "./session.js";

function countingImage() {
  const image = { reads: 0, read: (offset, length) => (image.reads++, prelude.read(offset, length)) };
  return image;
}

t.test("a one-line script reads next to nothing of the prelude", async (t) => {
  const image = countingImage();
  openSession(image).enter("puts 1");
  t.ok(image.reads <= 8, `${image.reads} reads`);
});

t.test("a method's body is read when it is first needed, and once", async (t) => {
  const image = countingImage();
  const { def } = openSession(image).overloads("Enumerable", "map").find((method) => !method.primitive);
  const before = image.reads;
  const { body } = def;
  const after = image.reads;
  t.ok(after > before);
  t.equal(def.body, body);
  t.equal(image.reads, after);
  t.match(def.span.source.text.slice(def.span.start, def.span.end), /^def map/);
});

t.test("programs that share an image do not see each other", async (t) => {
  const [one, other] = [openSession(), openSession()];
  one.enter("class String; def shout; end; end");
  t.same([one.overloads("String", "shout").length, other.overloads("String", "shout").length], [1, 0]);
});
