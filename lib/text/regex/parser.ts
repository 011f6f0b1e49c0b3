// Reads PCRE's syntax into a tree. Inline options are applied here, since JavaScript has none.
import { charsOf } from "../code-points.js";
import { readClass, readEscape } from "./classes.js";
import { Scanner } from "./scanner.js";
import { literal, Option, type RegexNode, type RegexTree, unsupported } from "./tree.js";

const DEEPEST_NESTING = 250;
const QUANTIFIER = /([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y;
const BEFORE_FINAL_NEWLINE = "(?=\\n?$)";

const INLINE_OPTIONS: ReadonlyMap<string, number> = new Map([
  ["i", Option.caseless], ["m", Option.multiline], ["s", Option.dotAll], ["x", Option.extended],
  ["U", Option.ungreedy], ["n", Option.noAutoCapture], ["J", 0],
]);

const ESCAPED_SOURCES: ReadonlyMap<string, string> = new Map([
  ["A", "^"], ["z", "$"], ["Z", BEFORE_FINAL_NEWLINE], ["N", "[^\\n]"], ["E", ""],
  ["R", "(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85\\u2028\\u2029])"],
]);

function source(text: string): RegexNode {
  return { kind: "source", source: text };
}

function bitsOf(letters: string): number {
  return Array.from(letters).reduce((bits, letter) => bits | (INLINE_OPTIONS.get(letter) as number), 0);
}

class Parser {
  private readonly groups: RegexNode[][] = [[]];
  private readonly names = new Map<string, number[]>();
  private depth = 0;

  constructor(private readonly scanner: Scanner, private options: number) {}

  parse(): RegexTree {
    while (this.scanner.take(/\(\*(?:UTF8?|UCP|NO_JIT)\)/y));
    const isAnchored = this.scanner.skip("\\G");
    const body = this.sequence();
    if (!this.scanner.isDone) throw this.scanner.error("unmatched closing parenthesis");
    this.groups[0] = body;
    return { body, groups: this.groups, names: this.names, isAnchored };
  }

  private has(option: number): boolean {
    return (this.options & option) !== 0;
  }

  private skipIgnored(): void {
    const ignored = this.has(Option.extended) ? /\(\?#[^)]*\)|[ \t-\r]+|#[^\n]*/y : /\(\?#[^)]*\)/y;
    while (this.scanner.take(ignored));
  }

  private sequence(): RegexNode[] {
    const { scanner } = this;
    const nodes: RegexNode[] = [];
    for (this.skipIgnored(); !scanner.isDone && !scanner.sees(")"); this.skipIgnored()) {
      if (scanner.take(QUANTIFIER)) throw scanner.error("quantifier does not follow a repeatable item", -1);
      if (scanner.skip("|")) {
        nodes.push(source("|"));
        continue;
      }
      const quoted = scanner.take(/\\Q(.+?)(?:\\E|$)/sy);
      const atoms = quoted ? charsOf(quoted[1]).map((char) => this.literal(char)) : [this.atom()];
      const last = atoms.pop() as RegexNode;
      nodes.push(...atoms, this.quantified(last));
    }
    return nodes;
  }

  private quantified(item: RegexNode): RegexNode {
    this.skipIgnored();
    const found = this.scanner.take(QUANTIFIER);
    if (!found) return item;
    const [, count, mode] = found;
    const [least, most] = count.slice(1, -1).split(",");
    if (most && Number(most) < Number(least)) throw this.scanner.error("numbers out of order in {} quantifier");
    if (mode === "+") return { kind: "atomic", body: [{ kind: "repeat", item, quantifier: count }] };
    return { kind: "repeat", item, quantifier: (mode === "?") !== this.has(Option.ungreedy) ? `${count}?` : count };
  }

  private literal(char: number): RegexNode {
    return literal(char, this.has(Option.caseless));
  }

  private atom(): RegexNode {
    const { scanner } = this;
    if (scanner.skip("(")) return this.group();
    if (scanner.skip("[")) return readClass(scanner, this.has(Option.caseless));
    if (scanner.skip("\\")) return this.escape();
    if (scanner.skip(".")) return source(this.has(Option.dotAll) ? "[^]" : "[^\\n]");
    if (scanner.skip("^")) return source(this.has(Option.multiline) ? "(?:^|(?<=\\n)(?!$))" : "^");
    if (!scanner.skip("$")) return this.literal(scanner.nextChar());
    if (this.has(Option.multiline)) return source("(?=\\n|$)");
    return source(this.has(Option.dollarEndOnly) ? "$" : BEFORE_FINAL_NEWLINE);
  }

  private escape(): RegexNode {
    const { scanner } = this;
    const simple = scanner.take(/[AzZNRE]/y);
    if (simple) return source(ESCAPED_SOURCES.get(simple[0]) as string);
    const boundary = scanner.take(/[bB]/y);
    if (boundary) return { kind: "boundary", isNegated: boundary[0] === "B" };
    const call = scanner.take(/g[<']([+-]?\w+)[>']/y);
    if (call) return { kind: "subroutine", group: this.groupCalled(call[1]) };
    // A larger number than there are groups so far is an octal character.
    const reference = scanner.take(/([1-9]\d*)/y, ([digits]) => Number(digits) < Math.max(10, this.groups.length))
      ?? scanner.take(/g(-?\d+)/y) ?? scanner.take(/[gk]\{(-?\w+)\}/y) ?? scanner.take(/k[<'](\w+)[>']/y);
    if (reference) return this.backreference(reference[1]);
    const escaped = readEscape(scanner);
    if (typeof escaped === "number") return this.literal(escaped);
    return { kind: "class", ranges: [], sets: [escaped], isNegated: false, isCaseless: this.has(Option.caseless) };
  }

  private backreference(label: string): RegexNode {
    return { kind: "backreference", group: this.groupCalled(label), isCaseless: this.has(Option.caseless) };
  }

  /** A name, a number, or a signed number that counts from here. */
  private groupCalled(label: string): number | string {
    if (!/^[+-]?\d+$/.test(label)) return label;
    if (label.startsWith("-")) return this.groups.length + Number(label);
    return label.startsWith("+") ? this.groups.length - 1 + Number(label) : Number(label);
  }

  private group(): RegexNode {
    const { scanner } = this;
    if (scanner.take(/\*[A-Z:]/y)) throw unsupported("backtracking verbs");
    if (!scanner.skip("?")) return this.has(Option.noAutoCapture) ? this.plainGroup("(?:") : this.capture(null);
    const look = scanner.take(/<?[=!]/y);
    if (look) return this.plainGroup(`(?${look[0]}`);
    if (scanner.skip(">")) return { kind: "atomic", body: this.body(this.options) };
    const named = scanner.take(/P?<([\p{L}_][\p{L}\d_]*)>|'(\w+)'/uy);
    if (named) return this.capture(named[1] ?? named[2]);
    const reference = scanner.take(/P=(\w+)\)/y);
    if (reference) return this.backreference(reference[1]);
    const call = scanner.take(/(?:R|([+-]?\d+)|(?:&|P>)(\w+))\)/y);
    if (call) return { kind: "subroutine", group: this.groupCalled(call[1] ?? call[2] ?? "0") };
    if (scanner.sees("(")) throw unsupported("conditional groups");
    if (scanner.sees("|")) throw unsupported("branch reset groups");
    return this.optionGroup();
  }

  private optionGroup(): RegexNode {
    const setting = this.scanner.take(/(\^?)([imsxUnJ]*)(?:-([imsxUnJ]*))?([:)])/y);
    if (!setting) throw this.scanner.error("unrecognized character after (? or (?-");
    const [, reset, on, off = "", ending] = setting;
    const options = ((this.options & ~bitsOf(reset ? "imnsx" : "")) | bitsOf(on)) & ~bitsOf(off);
    if (ending === ":") return { kind: "group", opener: "(?:", body: this.body(options) };
    this.options = options;
    return source("");
  }

  private plainGroup(opener: string): RegexNode {
    return { kind: "group", opener, body: this.body(this.options) };
  }

  private capture(name: string | null): RegexNode {
    const number = this.groups.push([]) - 1;
    if (name !== null) this.names.set(name, [...(this.names.get(name) ?? []), number]);
    this.groups[number] = this.body(this.options);
    return { kind: "capture", number, body: this.groups[number] };
  }

  private body(options: number): RegexNode[] {
    if (++this.depth > DEEPEST_NESTING) throw this.scanner.error("parentheses are too deeply nested");
    const outer = this.options;
    this.options = options;
    const nodes = this.sequence();
    if (!this.scanner.skip(")")) throw this.scanner.error("missing closing parenthesis");
    this.options = outer;
    this.depth--;
    return nodes;
  }
}

export function parsePattern(pattern: string, options: number): RegexTree {
  return new Parser(new Scanner(pattern), options).parse();
}
