import t from "tap";
import { plainStyle } from "../../dist/lib/diagnostics/render/style.js";
import { createMemoryHost } from "../../dist/lib/hosts/memory-host.js";
import { complete } from "../../dist/lib/repl/completion/complete.js";
import { Conversation } from "../../dist/lib/repl/conversation.js";
import { indentationOf } from "../../dist/lib/repl/indentation.js";
import { prelude, root } from "../support/loupe.js";

const host = createMemoryHost({ files: { "notes/first.cr": "", "notes/.hidden": "" } });
const conversation = new Conversation(
  { host, prelude },
  { root, flags: [], style: plainStyle, showsWarnings: true, showsFullTrace: false },
);
const offers = (line) => complete(conversation, line)[0];

conversation.accept(`
  module Zoo
    class Cat; def speak; end; def spring; end; private def spy; end; end
    class Dog; def speak; end; end
  end
  def noisy; puts "ran"; Zoo::Cat.new; end
  either = ARGV.empty? ? Zoo::Cat.new : Zoo::Dog.new
  nil`);

t.test("completion follows the receiver's type", async (t) => {
  t.strictSame(offers("noisy.sp"), ["speak", "spring"]);
  t.notMatch(host.output.stdout, "ran", "nothing is evaluated");
  t.strictSame(offers("either.sp"), ["speak"], "a union offers what all members have");
  t.strictSame(offers("if either.is_a?(Zoo::Cat); either.sp"), ["speak", "spring"], "narrowed");
  t.strictSame(offers("p([noisy].map { |cat| cat.spr"), ["spring"], "a block's parameter");
  t.strictSame(offers("[noisy].each(&.spr"), ["spring"]);
  t.strictSame(offers('"a #{noisy.spr'), ["spring"]);
  t.strictSame(offers("def uncalled(x); x + noisy.spr"), ["spring"]);
  t.strictSame(offers("Zoo::Cat.ne"), ["new"]);
  t.strictSame(offers("unknown.noisy.sp"), []);
  t.strictSame(offers('"noisy.sp'), []);
});

t.test("names, commands and paths are completed too", async (t) => {
  t.strictSame(offers("1 + eit"), ["either"]);
  t.strictSame(offers("nois"), ["noisy"]);
  t.strictSame(offers("Zo"), ["Zoo"]);
  t.strictSame(offers("Zoo::"), ["Cat", "Dog"]);
  t.strictSame(offers(".va"), [".vars"]);
  t.strictSame(offers(".type either.spe"), ["speak"]);
  t.strictSame(offers(".load no"), ["notes/"]);
  t.strictSame(offers('require "./notes/'), ["first.cr"]);
});

t.test("indentation follows the nesting", async (t) => {
  t.equal(indentationOf("x", "class A\n  def b\n"), "    ");
  t.equal(indentationOf("end", "class A\n  def b\n"), "  ");
  t.equal(indentationOf("ending", "def b\n"), "  ");
  t.equal(indentationOf("when 1", "case x\n"), "");
  t.equal(indentationOf("x", "def b\n  <<-TEXT\n"), "", "but not into a heredoc");
});
