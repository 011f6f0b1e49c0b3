import t from "tap";
import { runCode } from "../support/loupe.js";

t.test("macros read files through the host", async (t) => {
  const code = 'p {{ read_file("note.txt") }}, {{ read_file?("gone.txt") }}, {{ file_exists?("note.txt") }}';
  t.equal(runCode(code, [], { files: { "note.txt": "hi\n" } }).stdout, '"hi\\n"\nnil\ntrue\n');
  t.match(runCode('{{ read_file("gone.txt") }}').stderr, "Error opening file with mode 'r': 'gone.txt'");
});

t.test("macros print while the program is checked", async (t) => {
  const code = '{% puts "a", :b %}\n{% p! 1 + 1 %}\n{% begin %}\nx = {{ 2 * 3 }}\n{% debug %}\n{% end %}';
  t.equal(runCode(code, ["check"]).stdout, "a\n:b\n1 + 1 # => 2\nx = 6\n");
});

t.test("no way of running a command is open", async (t) => {
  for (const code of ['{{ system("true") }}', '{{ run("./tool") }}', "{{ `true` }}"]) {
    t.match(runCode(code), { status: 1, stderr: "never executes a command" }, code);
  }
});

t.test("a warning goes to stderr once", async (t) => {
  const { stderr } = runCode('def old\n  {% warning "use new" %}\nend\n3.times { old }');
  t.equal(stderr.match(/warning\[macro-warning\]: use new/g).length, 1);
});

t.test("a failed assertion can go to stderr", async (t) => {
  const { stderr } = runCode('require "assert"\nAssertion.raises = false\nassert 1 > 2, "order"');
  t.match(stderr, "main.cr:3: 1 > 2 failed: left is 1, right is 2: order\n");
});
