import t from "tap";
import { forEachChild } from "../../dist/lib/syntax/children.js";
import { textOf } from "../../dist/lib/syntax/source.js";
import { parseText, shape } from "./support.js";

function shapes(name, table, options = { locals: ["v"] }) {
  t.test(name, async (t) => {
    for (const [text, expected] of table) t.equal(shape(parseText(text, options)), expected, JSON.stringify(text));
  });
}

shapes("operators", [
  ["1 + 2 * 3 - 4", "((1.+ (2.* 3)).- 4)"],
  ["2 ** 3 ** 4", "(2.** (3.** 4))"],
  ["-v ** 2", "($v.-.** 2)"],
  ["-2 ** 2", "(-2.** 2)"],
  ["a < b == c", "(a.< (b.== c))"],
  ["1 < v <= 9", "((1.< $v).<= 9)"],
  ["a | b & c << 1", "(a.| (b.& (c.<< 1)))"],
  ["!a.b || c && d", "(Or (Not a.b) (And c d))"],
  ["a || b..c + 1", "(RangeLiteral (Or a b) (c.+ 1))"],
  ["v[1..]", "($v.[] (RangeLiteral 1 _))"],
  ["v[...-1]?", "($v.[]? (RangeLiteral _ -1 exclusive))"],
  ["a ? b : c ? d : e", "(If a b (If c d e ternary) ternary)"],
  ["v ? v :other", "(If $v $v other ternary)"],
]);

shapes("spacing and variables decide what an operator means", [
  ["f -1", "(f -1)"],
  ["f - 1", "(f.- 1)"],
  ["v -1", "($v.- 1)"],
  ["f *a", "(f (Splat a))"],
  ["f /a/", "(f (RegexLiteral \"a\"))"],
  ["v /a/ 2", "(($v./ a)./ 2)"],
  ["f [1]", "(f (ArrayLiteral [1]))"],
  ["f[1]", "(f.[] 1)"],
  ["f (1).g, 2", "(f (Expressions [1] ().g 2)"],
  ["f ::A", "(f ::A)"],
  ["f %w(a b)", "(f (ArrayLiteral [\"a\" \"b\"] ::String))"],
  ["f\n-1", "(Expressions [f -1])"],
  ["f +\n1", "(f.+ 1)"],
  ["f a\n  # why\n  .g", "(f a.g)"],
]);

shapes("arguments and blocks", [
  ["f g 1, 2", "(f (g 1 2))"],
  ["f 1, if: 2, \"a b\": 3, &v", "(f 1 if:2 a b:3 &$v)"],
  ["f g { 1 }", "(f (g (Block 1)))"],
  ["f a.g do 1 end", "(f a.g (Block 1))"],
  ["f g 1 do 2 end", "(f (g 1 (Block 2)))"],
  ["f a.g 1 do 2 end", "(f (a.g 1) (Block 2))"],
  ["return g do 1 end", "(Return (g (Block 1)))"],
  ["f &.g.h || 1", "(Or (f (Block [__arg0] $__arg0.g.h)) 1)"],
  ["f &.g do 1 end", "(f (Block [__arg0] ($__arg0.g (Block 1))))"],
  ["f { |a, (b, *c)| c }", "(f (Block [a [b (c splat)]] $c))"],
  ["v.responds_to? :a && v.nil?", "(And (RespondsTo $v a) (IsA $v ::Nil isNilCheck))"],
  ["v.as?(A | B).end", "(NilableCast $v (Union [A B])).end"],
  ["$2?", "($~.[]? 2)"],
]);

shapes("assignment and scope", [
  ["a = b = 1", "(Assign $a (Assign $b 1))"],
  ["v.a = v[0] = 1", "($v.a= ($v.[]= 0 1))"],
  ["v.a ||= 1", "(OpAssign $v.a || 1)"],
  ["a, *b = 1, 2 if v", "(If $v (MultiAssign [$a (Splat $b)] [1 2]) _)"],
  ["a = f rescue 1", "(Assign $a (ExceptionHandler f [(Rescue 1)]))"],
  ["f { a = 1 }; a", "(Expressions [(f (Block (Assign $a 1))) a])"],
  ["class A; a = v; end; a", "(Expressions [(ClassDef A (Assign $a $v)) $a])"],
  ["class A; B = v; @@c = v; end", "(ClassDef A (Expressions [(Assign B v) (Assign @@c v)]))"],
  ["def f; v; end", "(Def f v)"],
  ["getter a : A = 1; a", "(Expressions [(getter (TypeDeclaration $a A 1)) a])"],
  ["{% a = 1 %}; a", "(Expressions [(MacroExpression (Assign $a 1)) a])"],
  ["f { |when| when.g }", "(f (Block [when] $when.g))"],
  ["__proto__ = 1; constructor", "(Expressions [(Assign $__proto__ 1) constructor])"],
]);

shapes("strings", [
  ["\"a\\t\\u{41 42}\\101\\#{b}\"", "\"a\\tABA#{b}\""],
  ["\"\\xC3\\xA9\\xFF\"", "\"é\\udcff\""],
  ["\"a#{v}b#{\"c\"}\"", "(StringInterpolation [\"a\" $v \"bc\"])"],
  ["\"a\" \\\n  \"b\"", "\"ab\""],
  ["%q(a(\\n)#{b})", "\"a(\\\\n)#{b}\""],
  ["%W(a b#{v} #{*v})", "(ArrayLiteral [\"a\" (StringInterpolation [\"b\" $v]) (Splat $v)] ::String)"],
  ["/\\/\\d#{v}/xi", "(RegexLiteral (StringInterpolation [\"/\\\\d\" $v]) ix)"],
  ["f <<-A, <<-'B'\n   a#{v}\n\n  b\n  A\n#{c}\nB\ng",
    "(Expressions [(f (StringInterpolation [\" a\" $v \"\\n\\nb\"]) \"#{c}\") g])"],
]);

shapes("types", [
  ["a : A? | B*", "(TypeDeclaration $a (Union [(Union [A ::Nil]) (Generic ::Pointer [B] *)]))"],
  ["a : A, B -> C", "(TypeDeclaration $a (ProcNotation [A B] C))"],
  ["a : {x: A.class}", "(TypeDeclaration $a (Generic ::NamedTuple [x:(Metaclass A)]))"],
  ["f [] of A, B", "(f (ArrayLiteral A) B)"],
  ["A(B, 3)?", "(Generic ::Union [(Generic A [B 3]) ::Nil] ?)"],
  ["A{1}", "(ArrayLiteral [1] A)"],
]);

shapes("control flow", [
  ["if a; 1; elsif b; 2; else 3 end", "(If a 1 (If b 2 3))"],
  ["case v when .odd?, 2 then 3 else 4 end", "(Case $v [(When [ImplicitObj.odd? 2] 3)] 4)"],
  ["case v\nin A\nend", "(Case $v [(When [A] _ exhaustive)] exhaustive)"],
  ["begin; 1; rescue e : A | B; e; else; 2; ensure; 3; end", "(ExceptionHandler 1 [(Rescue e [A B] $e)] 2 3)"],
  ["next 1, 2 unless v", "(Unless $v (Next (TupleLiteral [1 2])) _)"],
]);

shapes("definitions", [
  ["def f(@a, *, b : B = 1, &) : C; end", "(Def f [(Arg a) Arg (Arg b B 1)] 1 Arg C (Assign @a $a))"],
  ["def f; yield; g { yield 1, 2 }; end", "(Def f (Expressions [Yield (g (Block (Yield [1 2])))]) 2)"],
  ["def f; {{ @type }}; end", "(Def f (MacroExpression @type output) mentionsMacroType)"],
  ["abstract def f(a : T) forall T", "(Def f [(Arg a T)] [T] _ abstract)"],
  ["abstract struct A(*T) < B; end", "(ClassDef A [(T splat)] B _ abstract struct)"],
  ["enum A : B; C = 1; D end", "(EnumDef A B [(Arg C 1) (Arg D)])"],
  ["@[A(b: 1)] private def f=(a) end",
    "(Expressions [(Annotation A [b:1]) (VisibilityModifier private (Def f= [(Arg a)] _))])"],
  ["def f(a\n  : A); end", "(Def f [(Arg a A)] _)"],
  ["->v.f(A)", "(ProcPointer $v f [A])"],
  ["lib A\n  fun f(a : B*, ...) : C\nend", "(LowLevel lib)"],
]);

shapes("macros", [
  ["macro m(a)\n%t = {{a}} if b\nend",
    "(Macro m [(Arg a)] (Expressions [(MacroVar t) < = > (MacroExpression $a output) < if b\n>]))"],
  ["macro m\nif a\n\"end\" # end\nend\nend", "(Macro m <if a\n\"end\" # end\nend\n>)"],
  ["macro m() if a; end end", "(Macro m < if a; end >)"],
  ["macro m\nprevious_def do\nend\nend", "(Macro m <previous_def do\nend\n>)"],
  ["macro m\n\\{% for a in b %}\\{{a}}\\{% end %}\nend", "(Macro m <{% for a in b %}{{a}}{% end %}\n>)"],
  ["macro m\n\"%a#{%a}\"\nend", "(Macro m (Expressions [<\"%a#{> (MacroVar a) <}\"\n>]))"],
  ["{% unless v %}if{% else %}\\\n  end{% end %}", "(MacroIf $v <end> <if> isUnless)"],
  ["{% for a, i in v %}{{i}}{% end %}", "(MacroFor [$a $i] $v (MacroExpression $i output))"],
  ["{% if v; 1; end %}", "(MacroExpression (If $v 1 _))"],
]);

shapes("syntax behind flags", [
  ["interface A\n  def f(a) : B\n  def g\nend", "(InterfaceDef A [(Def f [(Arg a)] B _ abstract) (Def g _ abstract)])"],
  ["implements A B(C)", "(Implements A (Generic B [C]))"],
  ["class A(out T, U : B & C); end", "(ClassDef A [(T out) (U [B C])] _)"],
  ["def f(a : A(T < B)) forall U <= C; end", "(Def f [(Arg a (Generic A [(BoundedType T B)]))] [(U C)] _)"],
  ["interface = implements 1", "(Assign $interface (implements 1))"],
], { flags: new Set(["interfaces", "invariant_generics"]) });

shapes("an enum's members", [["A = 1\nB", "(Expressions [(Arg A 1) (Arg B)])"]], { context: "enum" });

t.test("a number gets its written kind, or the smallest that holds it", async (t) => {
  const numbers = ["0xff_u8", "-0b11", "2_147_483_648", "9223372036854775808", "1e3", "2f32"].map((text) =>
    parseText(text),
  );
  t.same(numbers.map(({ value, numberKind }) => `${value} ${numberKind}`), [
    "255 u8", "-3 i32", "2147483648 i64", "9223372036854775808 u64", "1e3 f64", "2 f32",
  ]);
});

t.test("a span covers its node and no more", async (t) => {
  const texts = [];
  const collect = (node) => {
    texts.push(textOf(node.span));
    forEachChild(node, collect);
  };
  collect(parseText("\n  a = f -1, (b) + 2 # why\n"));
  t.same(texts, ["a = f -1, (b) + 2", "a", "f -1, (b) + 2", "-1", "(b) + 2", "(b)", "b", "2"]);
});
