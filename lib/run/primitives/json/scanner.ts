/** In the order of JSON::Lexer::Token. */
const Token = {
  null: 0, false: 1, true: 2, int: 3, float: 4, string: 5,
  beginArray: 6, endArray: 7, beginObject: 8, endObject: 9, comma: 10, colon: 11, end: 12, invalid: 13,
} as const;

const PUNCTUATION = "[]{},:";
const WORDS = ["null", "false", "true"];
const ESCAPED = '"\\/bfnrt';
const UNESCAPED = '"\\/\b\f\n\r\t';

/** Splits JSON text into tokens. An invalid token's text is the error message, and its place is that of the fault. */
export class JsonScanner {
  /** A string's value, or any other token's spelling. */
  text = "";
  line = 1;
  private start = 0;
  private at = 0;
  private lineStart = 0;
  /** The second halves of surrogate pairs in this line: before the token, and before `at`. They are no columns. */
  private halvesBefore = 0;
  private halves = 0;

  constructor(private readonly source: string) {}

  get column(): number {
    return this.start - this.lineStart - this.halvesBefore + 1;
  }

  /** Makes `line` and `column` those of the next token, without reading it. */
  moveOn(): null {
    this.skipBlanks();
    this.start = this.at;
    this.halvesBefore = this.halves;
    return null;
  }

  next(): number {
    this.moveOn();
    if (this.at >= this.source.length) return this.token(Token.end, "<EOF>");
    const char = this.source[this.at];
    if (char === '"') return this.scanString();
    const punctuation = PUNCTUATION.indexOf(char);
    if (punctuation >= 0) {
      this.at++;
      return this.token(Token.beginArray + punctuation, char);
    }
    const word = "nft".indexOf(char);
    return word >= 0 ? this.scanWord(word) : this.scanNumber();
  }

  private skipBlanks(): void {
    for (; ; this.at++) {
      const char = this.source[this.at];
      if (char === "\n") {
        this.line++;
        this.lineStart = this.at + 1;
        this.halves = 0;
      } else if (char !== " " && char !== "\t" && char !== "\r") return;
    }
  }

  private scanWord(token: number): number {
    for (const char of WORDS[token]) if (!this.accept(char)) return this.unexpected();
    return this.token(token, WORDS[token]);
  }

  private scanNumber(): number {
    this.accept("-");
    if (this.accept("0") ? this.isAtDigit() : !this.acceptDigits()) return this.unexpected();
    const integerEnd = this.at;
    if (this.accept(".") && !this.acceptDigits()) return this.unexpected();
    if (this.accept("e") || this.accept("E")) {
      if (!this.accept("+")) this.accept("-");
      if (!this.acceptDigits()) return this.unexpected();
    }
    return this.token(this.at === integerEnd ? Token.int : Token.float, this.source.slice(this.start, this.at));
  }

  private scanString(): number {
    let value = "";
    for (let from = ++this.at; ; ) {
      const code = this.source.charCodeAt(this.at);
      if (Number.isNaN(code)) return this.invalid("Unterminated string");
      if (code < 0x20) return this.unexpected();
      if (code !== 0x22 && code !== 0x5c) {
        if (code >= 0xd800 && code < 0xdc00) this.halves++;
        this.at++;
        continue;
      }
      value += this.source.slice(from, this.at++);
      if (code === 0x22) return this.token(Token.string, value);
      const unescaped = this.scanEscape();
      if (unescaped === null) return Token.invalid;
      value += unescaped;
      from = this.at;
    }
  }

  /** Null after an error. */
  private scanEscape(): string | null {
    if (!this.accept("u")) {
      const index = this.at < this.source.length ? ESCAPED.indexOf(this.source[this.at]) : -1;
      if (index < 0) return this.refuse(`Unknown escape char: ${this.currentChar()}`);
      this.at++;
      return UNESCAPED[index];
    }
    const first = this.scanHexUnit();
    if (first === null || first.isWellFormed) return first?.text ?? null;
    if (first.text >= "\udc00") return this.refuse("Invalid UTF-16 sequence");
    if (!this.accept("\\") || !this.accept("u")) return this.refuse("Unterminated UTF-16 sequence");
    const second = this.scanHexUnit();
    if (second === null) return null;
    return !second.isWellFormed && second.text >= "\udc00"
      ? first.text + second.text
      : this.refuse("Invalid UTF-16 sequence");
  }

  private scanHexUnit(): { text: string; isWellFormed: boolean } | null {
    let unit = 0;
    for (const end = this.at + 4; this.at < end; this.at++) {
      const digit = parseInt(this.source[this.at], 16);
      if (Number.isNaN(digit)) return this.refuse(`Unexpected char in hex number: '${this.currentChar()}'`);
      unit = unit * 16 + digit;
    }
    return { text: String.fromCharCode(unit), isWellFormed: unit < 0xd800 || unit > 0xdfff };
  }

  private accept(char: string): boolean {
    if (this.source[this.at] !== char) return false;
    this.at++;
    return true;
  }

  private isAtDigit(): boolean {
    return this.source[this.at] >= "0" && this.source[this.at] <= "9";
  }

  private acceptDigits(): boolean {
    const from = this.at;
    while (this.isAtDigit()) this.at++;
    return this.at > from;
  }

  private currentChar(): string {
    return String.fromCodePoint(this.source.codePointAt(this.at) ?? 0);
  }

  private token(token: number, text: string): number {
    this.text = text;
    return token;
  }

  private unexpected(): number {
    return this.invalid(`Unexpected char '${this.currentChar()}'`);
  }

  private invalid(message: string): number {
    this.start = this.at;
    this.halvesBefore = this.halves;
    return this.token(Token.invalid, message);
  }

  private refuse(message: string): null {
    this.invalid(message);
    return null;
  }
}
