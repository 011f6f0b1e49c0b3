import { dateOf, midnightOf } from "./calendar.js";
import { formatOffset } from "./format.js";

/** A locale knows the abbreviations only of the zones that its speakers use. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-CA", "en-AU", "en-IN", "en-ZA", "en-SG", "ja-JP"];
const LATEST_SECOND = 1e12;

function zoneText(format: Intl.DateTimeFormat, unix: number): string {
  const moment = Math.max(-LATEST_SECOND, Math.min(unix, LATEST_SECOND)) * 1000;
  return format.formatToParts(moment).find((part) => part.type === "timeZoneName")?.value ?? "";
}

/** A zone of the IANA database, as the JavaScript engine knows it. */
export class ZoneRules {
  private readonly offsets: Intl.DateTimeFormat;
  private readonly abbreviations = new Map<string, string>();

  constructor(private readonly timeZone: string) {
    this.offsets = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  }

  static exists(name: string): boolean {
    try {
      return new ZoneRules(name).timeZone === name;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  offsetAt(unix: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+-])(\d+):(\d+)(?::(\d+))?/.exec(zoneText(this.offsets, unix)) ?? [];
    return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }

  isDaylightSaving(unix: number): boolean {
    const [year] = dateOf(unix);
    return this.offsetAt(unix) > Math.min(this.offsetAt(midnightOf(year, 1, 1)), this.offsetAt(midnightOf(year, 7, 1)));
  }

  abbreviationAt(unix: number): string {
    const key = `${dateOf(unix)[0]} ${this.offsetAt(unix)}`;
    const abbreviation = this.abbreviations.get(key) ?? this.findAbbreviation(unix);
    this.abbreviations.set(key, abbreviation);
    return abbreviation;
  }

  private findAbbreviation(unix: number): string {
    for (const locale of ABBREVIATING_LOCALES) {
      const text = zoneText(new Intl.DateTimeFormat(locale, { timeZone: this.timeZone, timeZoneName: "short" }), unix);
      if (/^[A-Z]+$/.test(text)) return text;
    }
    return formatOffset(this.offsetAt(unix), "", false).replace(/00$/, "");
  }
}
