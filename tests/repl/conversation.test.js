import { readFileSync } from "node:fs";
import t from "tap";
import { loupe } from "../support/loupe.js";
import { scratchFolder } from "../support/scratch.js";

const answers = (lines, options = {}, args = []) =>
  loupe(["repl", ...args], { ...options, stdin: `${lines.join("\n")}\n` }).stdout;

t.equal(
  answers(["1 + 2", "", "# a comment", "_ * 2"]),
  "=> 3 : Int32\n=> 6 : Int32\n",
  "a pipe gets answers and nothing else",
);
t.equal(answers(['print "no newline"']), "no newline\n=> nil : Nil\n", "an answer starts on its own line");
t.equal(
  answers(["gets", "typed text", "1"]),
  '=> "typed text" : String | Nil (holds String)\n=> 1 : Int32\n',
  "gets takes one line",
);
t.equal(
  answers(["__proto__ = 1", "constructor = __proto__ + 1"]),
  "=> 1 : Int32\n=> 2 : Int32\n",
  "any name is ordinary",
);
t.equal(
  answers(["<<-TEXT", ".help", "", "TEXT"]),
  '=> ".help\\n" : String\n',
  "a heredoc may hold what looks like a command",
);
t.equal(answers(["1", ".exit", "2"]), "=> 1 : Int32\n");
t.equal(answers(['at_exit { puts "bye" }; 1']), "=> 1 : Int32\nbye\n");
t.equal(loupe([], { stdin: "\ufeff1 +\r\n2" }).stdout, "=> 3 : Int32\n", "a BOM, CRLF and no final newline");
t.match(loupe([], { stdin: "def open\n" }), { status: 0, stdout: /^error/ }, "an entry left open is reported");
t.match(answers([".hepl", ".type", ".vars x"]), /did you mean '\.help'.*usage: \.type EXPR.*usage: \.vars/s);
t.equal(
  answers(["@[Flags]", "enum Side; Left; Right; end", "Side::All.left?"]),
  "defined Side\n=> true : Bool\n",
  "an annotation waits for what it annotates, and generated methods are not traced",
);
t.match(answers(["help", "quit"]), /begin with a dot: \.help.*begin with a dot: \.exit/s);

t.test("the trace shows an instance once, and is capped", async (t) => {
  t.equal(
    answers(["def id(x); x; end", "id(1)", "id(2)", ".trace off", "id(:a)"]),
    "defined id\nid(Int32) : Int32\n=> 1 : Int32\n=> 2 : Int32\ntrace is off\n=> :a : Symbol\n",
  );
  const calls = ["1", "1_i8", "1_i16", "1_i64", "1_u8", "1_u16", "1_u32", "1_u64", "1.0", "nil"].map(
    (value) => `id(${value})`,
  );
  t.match(answers(["def id(x); x; end", calls.join("; ")]), /\n… and 3 more\n=> nil : Nil\n$/);
});

t.test("long values are cut with a count, and cyclic ones end", async (t) => {
  t.match(answers(["(1..5000).to_a"]), /^=> \[1, 2, .*, 221, … 4,779 more\] : Array\(Int32\)\n$/);
  t.match(answers(['"a" * 5000']), /^=> "a{999}… \(4,002 more characters\) : String\n$/);
  t.match(
    answers(["class Ring; property next : Ring?; end", "ring = Ring.new; ring.next = ring"]),
    /=> #<Ring:0x\w+ @next=#<Ring:0x\w+ \.\.\.>> : Ring/,
  );
});

t.test("a saved session runs as a script, and loads again", async (t) => {
  const cwd = scratchFolder(t);
  answers(["def twice(x)", "  x * 2", "end", "missing", "[1][2]", "puts twice(4)", '.save "my session.cr"'], { cwd });
  t.equal(readFileSync(`${cwd}/my session.cr`, "utf8"), "def twice(x)\n  x * 2\nend\n# [1][2]\nputs twice(4)\n");
  t.equal(loupe(["my session.cr"], { cwd }).stdout, "8\n");
  t.match(answers([".load my session.cr", "twice(5)"], { cwd }), /8\n.*=> 10 : Int32/s);
  t.match(answers(["twice(6)"], { cwd }, ["-r", "my session.cr"]), "=> 12 : Int32");
  t.match(
    answers([".load gone.cr", ".save no/such.cr", "1"], { cwd }),
    /can't read 'gone.cr'.*can't write 'no\/such.cr'.*=> 1/s,
  );
});

t.test("a long entry that is piped in is read whole", async (t) => {
  const body = Array.from({ length: 200 }, (_, index) => `  def m${index}\n    ${index}\n  end`);
  t.match(answers(["class Long", ...body, "end", "Long.new.m199"]), /=> 199 : Int32\n$/);
});
