// Writes a pattern's tree as the source of a JavaScript RegExp with the `u` flag.
import { textOfChar } from "../code-points.js";
import { WORD } from "./classes.js";
import { PatternError, type Range, type RegexNode, type RegexTree, unsupported } from "./tree.js";

/** Subroutine calls are written out, which can double the text at each level. */
const LONGEST_SOURCE = 1_000_000;
/** No letter above this has another case. */
const LAST_CASED = 0x1e943;

export interface Translation {
  readonly source: string;
  readonly isCaseless: boolean;
  /** JavaScript's number for each of the pattern's groups; they differ because atomic groups use captures. */
  readonly slots: readonly number[];
}

type ClassNode = Extract<RegexNode, { kind: "class" }>;

function quote(char: number): string {
  return /[a-zA-Z]/.test(textOfChar(char)) ? textOfChar(char) : `\\u{${char.toString(16)}}`;
}

function rangeSource([first, last]: Range): string {
  return first === last ? quote(first) : `${quote(first)}-${quote(last)}`;
}

function otherCases([first, last]: Range): string {
  let others = "";
  for (let char = first; char <= Math.min(last, LAST_CASED); char++) {
    for (const mapped of [textOfChar(char).toLowerCase(), textOfChar(char).toUpperCase()]) {
      const other = mapped.codePointAt(0) as number;
      if (mapped === textOfChar(other) && (other < first || other > last)) others += quote(other);
    }
  }
  return others;
}

class Writer {
  readonly slots: number[] = [0];
  /** Whether some part needs case to count, which rules out the `i` flag. */
  mindsCase = false;
  ignoresCase = false;
  private captures = 0;
  private readonly calls: number[] = [];

  constructor(
    private readonly tree: RegexTree,
    private readonly isAscii: boolean,
    /** The first pass, which numbered the groups and saw whether one flag can serve. */
    private readonly survey: Writer | null,
  ) {}

  write(nodes: readonly RegexNode[]): string {
    const source = nodes.map((node) => this.node(node)).join("");
    if (source.length > LONGEST_SOURCE) throw new PatternError("regular expression is too large");
    return source;
  }

  private node(node: RegexNode): string {
    switch (node.kind) {
      case "source": return node.source;
      case "boundary": return this.boundary(node.isNegated);
      case "class": return this.characterClass(node);
      case "group": return `${node.opener}${this.write(node.body)})`;
      case "repeat": return `(?:${this.node(node.item)})${node.quantifier}`;
      case "backreference": return this.backreference(node.group, node.isCaseless);
      case "subroutine": return this.subroutine(this.numbersOf(node.group)[0]);
      case "capture":
        if (this.calls.length > 0) return `(?:${this.write(node.body)})`;
        this.slots[node.number] = ++this.captures;
        return `(${this.write(node.body)})`;
      case "atomic": {
        // A lookahead never gives back what it matched.
        const slot = ++this.captures;
        return `(?:(?=(${this.write(node.body)}))\\${slot})`;
      }
    }
  }

  private numbersOf(group: number | string): readonly number[] {
    const numbers = typeof group === "string" ? this.tree.names.get(group) : this.tree.groups[group] && [group];
    if (!numbers) throw new PatternError("reference to non-existent subpattern");
    return numbers;
  }

  private backreference(group: number | string, isCaseless: boolean): string {
    this.noteCase(isCaseless);
    if (isCaseless && this.survey?.mindsCase) throw unsupported("a backreference in a case-insensitive part");
    return `(?:${this.numbersOf(group).map((number) => `\\${this.survey?.slots[number] ?? 0}`).join("")})`;
  }

  private subroutine(number: number): string {
    if (this.calls.includes(number)) throw unsupported("recursion");
    this.calls.push(number);
    const source = this.write(this.tree.groups[number]);
    this.calls.pop();
    return `(?:${source})`;
  }

  private boundary(isNegated: boolean): string {
    if (this.isAscii) return isNegated ? "\\B" : "\\b";
    const word = `[${WORD[1]}]`;
    const [afterWord, afterOther] = isNegated ? ["=", "!"] : ["!", "="];
    return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
  }

  private noteCase(isCaseless: boolean): void {
    if (isCaseless) this.ignoresCase = true;
    else this.mindsCase = true;
  }

  private characterClass({ ranges, sets, isNegated, isCaseless }: ClassNode): string {
    this.noteCase(isCaseless);
    const spellsOutCase = isCaseless && this.survey?.mindsCase;
    const insideOf = (set: ClassNode["sets"][number]): string => (this.isAscii ? set.ascii : set.unicode);
    const listed = ranges.map((range) => rangeSource(range) + (spellsOutCase ? otherCases(range) : "")).join("")
      + sets.filter((set) => !set.isNegated).map(insideOf).join("");
    const complements = sets.filter((set) => set.isNegated).map((set) => `[^${insideOf(set)}]`);
    if (complements.length === 0) {
      const isOneChar = !isNegated && ranges.length === 1 && listed === quote(ranges[0][0]);
      return isOneChar ? listed : `[${isNegated ? "^" : ""}${listed}]`;
    }
    if (listed === "" && complements.length === 1 && !isNegated) return complements[0];
    // A class cannot hold a complement. As a lookahead, overlapping choices cause no backtracking.
    return `(?:(?${isNegated ? "!" : "="}${[`[${listed}]`, ...complements].join("|")})[^])`;
  }
}

export function translate(tree: RegexTree, isAscii: boolean): Translation {
  const survey = new Writer(tree, isAscii, null);
  survey.write(tree.body);
  const source = new Writer(tree, isAscii, survey).write(tree.body);
  return { source, isCaseless: survey.ignoresCase && !survey.mindsCase, slots: survey.slots };
}
