import { lazy } from "../../../../lazy.js";
import type { PrimitiveTable } from "../../../primitive.js";
import type { Integer } from "../../../values.js";
import { calendarWeekOf, dateOf, wallSeconds } from "./calendar.js";
import { formatOffset, formatTime } from "./format.js";
import { TimeReader } from "./parse.js";
import { patternOfStandard } from "./standards.js";
import { ZoneRules } from "./zones.js";

export const timePrimitives = lazy((): PrimitiveTable => ({
  "time.now":
    ({ services }) =>
    () =>
      Math.round(services.host.now() * 1000),
  "time.monotonic":
    ({ services }) =>
    () =>
      services.host.monotonic(),
  "time.sleep":
    ({ services: { host } }) =>
    (milliseconds: number) => {
      host.flush();
      if (milliseconds > 0) host.sleep(milliseconds);
      return null;
    },
  "time.wall_seconds":
    ({ services }) =>
    (...fields: Parameters<typeof wallSeconds>) =>
      wallSeconds(...fields) ?? services.raise("ArgumentError", "Invalid time"),
  "time.date":
    ({ services, result }) =>
    (wall: number) =>
      services.tuple(result, dateOf(wall)),
  "time.calendar_week":
    ({ services, result }) =>
    (wall: number) =>
      services.tuple(result, calendarWeekOf(wall)),
  "time.format_offset": () => formatOffset,
  "time.format":
    () =>
    (pattern: string, wall: number, nanoseconds: number, offset: number, location: string, abbreviation: string) =>
      formatTime(pattern, { wall, nanoseconds, offset, location, abbreviation }),
  "time.parse":
    ({ services, result }) =>
    (text: string, pattern: string) =>
      services.tuple(result, new TimeReader(services, text).read(pattern)),
  "time.parse_standard":
    ({ services, result }) =>
    (text: string, standard: string) =>
      services.tuple(result, new TimeReader(services, text).read(patternOfStandard(standard, text))),
  "zone.exists": () => (name: string) => ZoneRules.exists(name),
  "zone.rules": () => (name: string) => new ZoneRules(name),
  "zone.system_name": ({ services }) => () => {
    const timeZone = services.host.timeZone?.();
    return timeZone && ZoneRules.exists(timeZone) ? timeZone : "UTC";
  },
  "zone.offset": () => (rules: ZoneRules, unix: Integer) => rules.offsetAt(Number(unix)),
  "zone.abbreviation": () => (rules: ZoneRules, unix: Integer) => rules.abbreviationAt(Number(unix)),
  "zone.is_dst": () => (rules: ZoneRules, unix: Integer) => rules.isDaylightSaving(Number(unix)),
}));
