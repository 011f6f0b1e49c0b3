// A "wall" time is what a clock shows, as seconds since it showed 1970-01-01 00:00:00.
export const DAY = 86400;
const DAYS_FROM_MARCH_OF_YEAR_0 = 719468;
const DAYS_IN_400_YEARS = 146097;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_5_MONTHS = 153;
export const MONTH_NAMES: readonly string[] = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];
export const DAY_NAMES: readonly string[] = [
  "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday",
];

/** Months and days out of range carry over. `Date.UTC` would move the years below 100. */
export function midnightOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
}

/** Null for a date or time that does not exist. 24:00:00 is the end of the day. */
export function wallSeconds(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): number | null {
  const midnight = midnightOf(year, month, day);
  const dateExists =
    year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && midnight < midnightOf(year, month + 1, 1);
  const elapsed = hour * 3600 + minute * 60 + second;
  const timeExists = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 60 && elapsed <= DAY;
  return dateExists && timeExists ? midnight + elapsed : null;
}

/** Counts in years that begin in March, so that the leap day comes last. A `Date` would be slower. */
export function dateOf(wall: number): [year: number, month: number, day: number] {
  const days = Math.floor(wall / DAY) + DAYS_FROM_MARCH_OF_YEAR_0;
  const century = Math.floor((4 * days + 3) / DAYS_IN_400_YEARS);
  const dayOfCentury = days - Math.floor((century * DAYS_IN_400_YEARS) / 4);
  const yearOfCentury = Math.floor((4 * dayOfCentury + 3) / DAYS_IN_4_YEARS);
  const sinceMarch = dayOfCentury - Math.floor((yearOfCentury * DAYS_IN_4_YEARS) / 4);
  const months = Math.floor((5 * sinceMarch + 2) / DAYS_IN_5_MONTHS);
  const day = sinceMarch - Math.floor((DAYS_IN_5_MONTHS * months + 2) / 5) + 1;
  return [100 * century + yearOfCentury + (months >= 10 ? 1 : 0), ((months + 2) % 12) + 1, day];
}

/** From 1 for Monday to 7. */
export function weekdayOf(wall: number): number {
  return new Date(wall * 1000).getUTCDay() || 7;
}

export function dayOfYear(wall: number): number {
  return Math.floor((wall - midnightOf(dateOf(wall)[0], 1, 1)) / DAY) + 1;
}

/** An ISO week belongs to the year of its Thursday. */
export function calendarWeekOf(wall: number): [year: number, week: number] {
  const thursday = wall + (4 - weekdayOf(wall)) * DAY;
  return [dateOf(thursday)[0], Math.ceil(dayOfYear(thursday) / 7)];
}

export function midnightOfWeekDate(year: number, week: number, weekday: number): number {
  const inFirstWeek = midnightOf(year, 1, 4);
  return inFirstWeek + ((week - 1) * 7 + weekday - weekdayOf(inFirstWeek)) * DAY;
}
