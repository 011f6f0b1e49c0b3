import { calendarWeekOf, DAY_NAMES, dayOfYear, MONTH_NAMES, weekdayOf } from "./calendar.js";

export interface Moment {
  readonly wall: number;
  readonly nanoseconds: number;
  readonly offset: number;
  readonly location: string;
  readonly abbreviation: string;
}

export const DIRECTIVE = /%(\^[aAbBZ]|-[dm]|_m|[369]N|::?z|.)/gs;

const SHORTHANDS: ReadonlyMap<string, string> = new Map(Object.entries({
  c: "%a %b %e %H:%M:%S %Y", D: "%m/%d/%y", x: "%m/%d/%y", F: "%Y-%m-%d", h: "%b", L: "%3N", n: "\n", t: "\t",
  r: "%I:%M:%S %P", R: "%H:%M", T: "%H:%M:%S", X: "%H:%M:%S",
}));

export function expandShorthands(pattern: string): string {
  return pattern.replace(DIRECTIVE, (whole, name: string) => SHORTHANDS.get(name) ?? whole);
}

function pad(value: number, width: number, filler = "0"): string {
  return String(value).padStart(width, filler);
}

export function formatOffset(offset: number, separator: string, withSeconds: boolean): string {
  const size = Math.abs(offset);
  const parts = [size / 3600, (size / 60) % 60, size % 60].slice(0, withSeconds ? 3 : 2);
  return (offset < 0 ? "-" : "+") + parts.map((part) => pad(Math.floor(part), 2)).join(separator);
}

/** Null for a name that is no directive. */
function field(name: string, moment: Moment): string | null {
  const { wall, offset } = moment;
  const date = new Date(wall * 1000);
  const [year, month, hour] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCHours()];
  switch (name) {
    case "a": return DAY_NAMES[date.getUTCDay()].slice(0, 3);
    case "A": return DAY_NAMES[date.getUTCDay()];
    case "b": return MONTH_NAMES[month - 1].slice(0, 3);
    case "B": return MONTH_NAMES[month - 1];
    case "^a": case "^A": case "^b": case "^B": return field(name[1], moment)?.toUpperCase() ?? null;
    case "C": return String(Math.floor(year / 100));
    case "d": return pad(date.getUTCDate(), 2);
    case "-d": return String(date.getUTCDate());
    case "e": return pad(date.getUTCDate(), 2, " ");
    case "g": return pad(calendarWeekOf(wall)[0] % 100, 2);
    case "G": return pad(calendarWeekOf(wall)[0], 4);
    case "H": return pad(hour, 2);
    case "I": return pad(hour % 12 || 12, 2);
    case "j": return pad(dayOfYear(wall), 3);
    case "k": return pad(hour, 2, " ");
    case "l": return pad(hour % 12 || 12, 2, " ");
    case "m": return pad(month, 2);
    case "_m": return pad(month, 2, " ");
    case "-m": return String(month);
    case "M": return pad(date.getUTCMinutes(), 2);
    case "3N": case "6N": case "9N": case "N": return pad(moment.nanoseconds, 9).slice(0, parseInt(name) || 9);
    case "p": return hour < 12 ? "am" : "pm";
    case "P": return hour < 12 ? "AM" : "PM";
    case "s": return String(wall - offset);
    case "S": return pad(date.getUTCSeconds(), 2);
    case "u": return String(weekdayOf(wall));
    case "V": return pad(calendarWeekOf(wall)[1], 2);
    case "w": return String(date.getUTCDay());
    case "y": return pad(year % 100, 2);
    case "Y": return pad(year, 4);
    case "z": return formatOffset(offset, "", false);
    case ":z": case "::z": return formatOffset(offset, ":", name === "::z");
    case "Z": return moment.location;
    case "^Z": return moment.abbreviation;
    case "%": return "%";
    default: return null;
  }
}

export function formatTime(pattern: string, moment: Moment): string {
  return expandShorthands(pattern).replace(DIRECTIVE, (whole, name: string) => field(name, moment) ?? whole);
}
