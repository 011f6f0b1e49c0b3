import t from "tap";
import { IncompleteInput } from "../../dist/lib/syntax/parser.js";
import { errorOf } from "./support.js";

/** `^` marks where the error must point. */
function refuses(name, table) {
  t.test(name, async (t) => {
    for (const [marked, message, fix] of table) {
      const problem = errorOf(marked.replace("^", ""));
      const diagnostic = problem?.diagnostics[0];
      t.same([diagnostic?.message, diagnostic?.span.start], [message, marked.indexOf("^")], JSON.stringify(marked));
      t.notOk(problem instanceof IncompleteInput);
      if (fix === undefined) continue;
      const { span, replacement } = diagnostic.fix.edit;
      t.equal(span.source.text.slice(0, span.start) + replacement + span.source.text.slice(span.end), fix);
    }
  });
}

refuses("stray tokens", [
  ["1 + ^)", "unexpected token: \")\""],
  ["f 1\n^end", "expecting token 'EOF', not 'end'"],
  ["f(1 ^2)", "expecting token ')', not '2'"],
  ["[1\n^, 2]", "unexpected token: \",\""],
  ["if a ^then b end", "unexpected token: \"then\""],
  ["class ^a; end", "expecting token 'CONST', not 'a'"],
  ["f ^while g", "trailing `while` is not supported"],
  ["a = 1; a^++", "postfix increment is not supported, use `exp += 1`", "a = 1; a += 1"],
  ["def f ^a; end", "parentheses are mandatory for def parameters"],
]);

refuses("literals", [
  ["^256_u8", "256 doesn't fit in an UInt8"],
  ["^-1_u32", "Invalid negative value -1 for UInt32"],
  ["^012", "octal constants should be prefixed with 0o"],
  ["^'ab'", "unterminated char literal, use double quotes for strings"],
  ["\"^\\u{110000}\"", "invalid unicode codepoint (too large)"],
  ["^/(a/", "invalid regex: missing closing parenthesis"],
  ["a = ^[]", "for empty arrays use '[] of ElementType'"],
  ["{a: 1, ^a: 2}", "duplicated key: a"],
  ["<<-A\n ^b\n  A", "heredoc line must have an indent greater than or equal to 2"],
]);

refuses("assignments, parameters and placement", [
  ["^total += 1", "'+=' before definition of 'total'"],
  ["size = ^size + 1", "can't use variable name 'size' inside assignment to variable 'size'"],
  ["f(1) ^= 2", "unexpected token: \"=\""],
  ["^a, b = 1, 2, 3", "Multiple assignment count mismatch"],
  ["def f(a = 1, ^b); end", "parameter must have a default value"],
  ["def f(a, ^*a); end", "duplicated def parameter name: a"],
  ["def f(^a: Int32); end", "space required before colon in type restriction"],
  ["def ^nil?; end", "'nil?' is a pseudo-method and can't be redefined"],
  ["fun ^f(Int32); end", "top-level fun parameter must have a name"],
  ["def f; ^class A; end; end", "can't define class inside def"],
  ["def f; ^A = 1; end", "dynamic constant assignment. "
    + "Constants can only be declared at the top level or inside other types."],
  ["case a when 1, ^1 then 2 end", "duplicate when 1 in case"],
  ["{{ ^{{ 1 }} }}", "can't nest macro expressions"],
]);

refuses("old syntax and pasted text come with today's spelling", [
  ["@a ^:: Int32", "unexpected token: \"::\"", "@a : Int32"],
  ["b = a ^as Array(Int32)", "unexpected token: \"as\"", "b = a.as(Array(Int32))"],
  ["macro def ^name : String; end", "unexpected token: \"name\"", "def name : String; end"],
  ["puts ^\u201chi\u201d", "unexpected curly quote (U+201C)", "puts \"hi\u201d"],
  ["puts^\u00a01", "unexpected non-breaking space (U+00A0)", "puts 1"],
]);

refuses("syntax behind a flag names the flag", [
  ["^interface A\n  def f\nend", "`interface` is not Crystal: it needs -Dinterfaces"],
  ["^implements A B", "`implements` is not Crystal: it needs -Dinterfaces"],
  ["class A(T ^: B); end", "a bounded type parameter is not Crystal: it needs -Dinterfaces"],
  ["class A(^out T); end", "declared variance is not Crystal: it needs -Dinvariant_generics"],
  ["A(T ^< B)", "a bounded type argument is not Crystal: it needs -Dinvariant_generics"],
  ["def f(a) forall T ^<= B; end", "a bounded free variable is not Crystal: it needs -Dinvariant_generics"],
]);

t.test("a program's own `interface` macro still works", async (t) => {
  t.equal(errorOf("macro interface(name)\nend\ninterface A\ndef f\nend"), null);
});

t.test("text expanded inside a def obeys a def's rules", async (t) => {
  t.equal(errorOf("def f; end", { context: "def" }).message, "can't define def inside def");
});

t.test("input that ends too soon is incomplete", async (t) => {
  const unfinished = [
    "def f", "if a\n", "f(1,", "f 1,", "1 +", "a.", "a =", "[1", "{", "f do |a|", "a ? b", "\"a", "\"#{a", "/a", "%w(a",
    "<<-A\nb", "<<-A", "macro m\nif a\nend", "{% if a %}", "{{ a", "case a\nwhen 1", "1 + \\",
  ];
  for (const text of unfinished) t.ok(errorOf(text) instanceof IncompleteInput, JSON.stringify(text));
});
