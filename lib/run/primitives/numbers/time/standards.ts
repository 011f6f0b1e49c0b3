// A standard allows several spellings of a time. These functions choose the pattern that a text seems to follow;
// reading the text by that pattern then finds any fault.

function isoDate(text: string): string {
  const dash = text[4] === "-" ? "-" : "";
  if (/^\d{4}-?W/.test(text)) return `%G${dash}W%V${dash}%u`;
  return /^\d{4}-?\d{3}(?!\d)/.test(text) ? `%Y${dash}%j` : `%Y${dash}%m${dash}%d`;
}

function isoTime(text: string): string {
  const [, colon, minutes, seconds, point = ""] = /^\d\d(?:(:?)(\d\d)(?:\1(\d\d)([.,])?)?)?/.exec(text) ?? [];
  return `%H${minutes ? `${colon}%M` : ""}${seconds ? `${colon}%S` : ""}${point && `${point}%N`}%z`;
}

function mailDate(text: string): string {
  const weekday = /^\s*[a-z]/i.test(text) ? " %a," : "";
  const separator = /\d-[a-z]/i.test(text) ? "-" : " ";
  const year = /[a-z][ -]+\d\d\s/i.test(text) ? "%y" : "%Y";
  return `${weekday} %d${separator}%b${separator}${year} %H:%M${/:\d\d:/.test(text) ? ":%S" : ""} %z`;
}

/** `standard` is the name of a module in Time::Format. */
export function patternOfStandard(standard: string, text: string): string {
  switch (standard) {
    case "ISO_8601_DATE": return isoDate(text);
    case "ISO_8601_TIME": return isoTime(text);
    case "ISO_8601_DATE_TIME": return `${isoDate(text)}T${isoTime(text.slice(text.indexOf("T") + 1))}`;
    case "RFC_3339": return `%F${/[t ]/.test(text.charAt(10)) ? text[10] : "T"}%T${text.includes(".") ? ".%N" : ""}%z`;
    case "HTTP_DATE": return text.includes(",") ? mailDate(text) : "%c";
    default: return mailDate(text);
  }
}
