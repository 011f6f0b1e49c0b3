import type { Services } from "../../../primitive.js";
import { dateOf, DAY_NAMES, midnightOf, midnightOfWeekDate, MONTH_NAMES, wallSeconds } from "./calendar.js";
import { DIRECTIVE, expandShorthands } from "./format.js";

/** As `Time::Format::Reading` describes it. */
export type Reading = [seconds: number, nanoseconds: number, zone: string, offset: number];

/** Reads a text by the directives of a pattern. Text after the pattern's end is ignored. */
export class TimeReader {
  private position = 0;
  /** Keyed by the directive that is the field's usual spelling. */
  private readonly fields = new Map<string, number>();
  private zone = "";

  constructor(private readonly services: Services, private readonly text: string) {}

  read(pattern: string): Reading {
    for (const [index, part] of expandShorthands(pattern).split(DIRECTIVE).entries()) {
      if (index % 2 === 0) this.literal(part);
      else this.directive(part);
    }
    const seconds = this.fields.get("s");
    const nanoseconds = this.fields.get("N") ?? 0;
    return seconds === undefined
      ? [this.wall(), nanoseconds, this.zone, this.fields.get("z") ?? 0]
      : [seconds, nanoseconds, "@", 0];
  }

  private directive(name: string): void {
    switch (name) {
      case "a": case "A": case "^a": case "^A": return this.name("a", DAY_NAMES, "Invalid day name");
      case "b": case "B": case "^b": case "^B": return this.name("m", MONTH_NAMES, "Invalid month");
      case "p": case "P": return this.name("p", ["am", "pm"], "Invalid am/pm");
      case "C": case "g": case "H": case "I": case "M": case "S": case "V": case "y":
        return this.number(name, /\d\d?/y);
      case "d": case "-d": case "e": return this.number("d", / ?\d\d?/y);
      case "m": case "-m": case "_m": return this.number("m", / ?\d\d?/y);
      case "k": return this.number("H", / ?\d\d?/y);
      case "l": return this.number("I", / ?\d\d?/y);
      case "G": case "Y": return this.number(name, /\d{1,4}/y);
      case "j": return this.number(name, /\d{1,3}/y);
      case "u": case "w": return this.number("u", /\d/y);
      case "s": return this.number(name, /[+-]?\d{1,15}/y);
      case "3N": case "6N": case "9N": case "N": return this.fraction();
      case "z": case ":z": case "::z": return this.offset();
      case "Z": case "^Z": return this.zoneName();
      default: return this.literal(name === "%" ? name : `%${name}`);
    }
  }

  private literal(expected: string): void {
    for (const character of expected) {
      if (/\s/.test(character)) this.take(/\s*/y, "");
      else if (this.text.startsWith(character, this.position)) this.position += character.length;
      else if (this.position < this.text.length) this.fail(`Unexpected char: '${this.text[this.position]}'`);
      else this.fail(`Expected '${character}' but the end of the input was reached`);
    }
  }

  private number(field: string, digits: RegExp): void {
    this.fields.set(field, Number(this.take(digits, "Invalid number")[0]));
  }

  private name(field: string, names: readonly string[], problem: string): void {
    const word = this.take(/[a-z]+/iy, problem)[0].toLowerCase();
    const index = names.findIndex(
      (name) => word.length >= Math.min(3, name.length) && name.toLowerCase().startsWith(word),
    );
    if (index < 0) this.fail(problem);
    this.fields.set(field, index + 1);
  }

  private fraction(): void {
    this.fields.set("N", Number(this.take(/\d+/y, "Invalid number")[0].slice(0, 9).padEnd(9, "0")));
  }

  private offset(): void {
    const [, sign, hours, minutes = 0, seconds = 0] =
      this.take(/UTC|GMT|Z|([+-])(\d\d)(?::?([0-5]\d)(?::?([0-5]\d))?)?/iy, "Invalid timezone");
    this.zone = sign ? "+" : "UTC";
    if (sign)
      this.fields.set("z", Number(`${sign}${Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)}`) || 0);
  }

  private zoneName(): void {
    if (/^([+-]|Z\b)/.test(this.text.slice(this.position))) this.offset();
    else this.zone = this.take(/[a-z][\w/+-]*/iy, "Invalid timezone")[0];
  }

  private wall(): number {
    const { fields } = this;
    const clockHour = fields.get("I");
    if (clockHour !== undefined && (clockHour > 12 || (clockHour === 0 && fields.get("p") !== 2))) {
      this.services.raise("ArgumentError", "Invalid hour for 12-hour clock");
    }
    const hour = clockHour === undefined ? fields.get("H") ?? 0 : (clockHour % 12) + (fields.get("p") === 2 ? 12 : 0);
    return wallSeconds(...this.date(), hour, fields.get("M") ?? 0, fields.get("S") ?? 0) ??
      this.services.raise("ArgumentError", "Invalid time");
  }

  private date(): [number, number, number] {
    const { fields } = this;
    const year = fields.get("Y") ?? this.fullYear("y") ?? ((fields.get("C") ?? 0) * 100 || 1);
    const [weekYear, week, ordinal] = [fields.get("G") ?? this.fullYear("g"), fields.get("V"), fields.get("j")];
    if (weekYear !== undefined && week !== undefined) {
      const weekday = fields.get("u") ?? (fields.get("a") ?? 2) - 1;
      return dateOf(midnightOfWeekDate(weekYear, week, weekday || 7));
    }
    if (ordinal === undefined) return [year, fields.get("m") ?? 1, fields.get("d") ?? 1];
    const date = dateOf(midnightOf(year, 1, ordinal));
    return date[0] === year ? date : this.fail("Invalid day of year");
  }

  private fullYear(field: string): number | undefined {
    const short = this.fields.get(field);
    return short === undefined ? undefined : (this.fields.get("C") ?? (short < 69 ? 20 : 19)) * 100 + short;
  }

  private take(sticky: RegExp, problem: string): RegExpExecArray {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.text) ?? this.fail(problem);
    this.position = sticky.lastIndex;
    return match;
  }

  private fail(problem: string): never {
    const marked = `${this.text.slice(0, this.position)}>>${this.text.slice(this.position)}`;
    return this.services.raise("Time::Format::Error", `${problem} at ${this.position}: ${JSON.stringify(marked)}`);
  }
}
