// Reads a format string into literal text and requests for arguments.
import { isIntegerConversion, type Layout } from "./directive.js";

const NAME = "(?:<([^>]*)>)?";
const COUNT = "(\\*(?:\\d+\\$)?|\\d*)";
const FLAGS = "([-+ #0]*)";
const DIRECTIVE = new RegExp(
  `%(?:\\{([^}]*)\\}|${FLAGS}(?:([1-9]\\d*)\\$)?${NAME}${FLAGS}${COUNT}(?:\\.${COUNT})?${NAME}(.?))`, "gsu");
const WIDEST = 2 ** 28;

/** One argument to fetch: the value of a directive, or its `*` width or precision. */
export interface Request {
  /** The literal text before it. */
  readonly before: string;
  readonly role: "value" | "width" | "precision";
  readonly argument: number | string;
  /** `s` for text, `c` for a character, `d` for an integer and `f` for a float. */
  readonly wanted: string;
  readonly layout: Layout;
}

export interface Template {
  readonly requests: readonly Request[];
  readonly tail: string;
}

export function isTooWide(count: number): boolean {
  return Math.abs(count) > WIDEST;
}

function kindWantedBy(conversion: string): string {
  if (isIntegerConversion(conversion)) return "d";
  return conversion === "s" || conversion === "c" ? conversion : "f";
}

export function parseTemplate(format: string, fail: (message: string) => never): Template {
  const requests: Request[] = [];
  let text = "";
  let done = 0;
  let sequence = 0;
  let style: string | undefined;
  const request = (role: Request["role"], layout: Layout, argument: number | string | undefined): void => {
    const used = argument === undefined ? "sequential" : typeof argument === "number" ? "numbered" : "named";
    style ??= used;
    if (style !== used) fail(`Cannot mix ${style} parameters with ${used} ones`);
    const wanted = role === "value" ? kindWantedBy(layout.conversion) : "d";
    requests.push({ before: text, role, argument: argument ?? sequence++, wanted, layout });
    text = "";
  };
  const numbered = (digits: string | undefined): number | undefined => (digits ? parseInt(digits, 10) - 1 : undefined);
  for (const found of format.matchAll(DIRECTIVE)) {
    const [
      whole, braced, early = "", position, earlyName, late = "", width = "", precision, lateName, conversion = "s",
    ] = found;
    text += format.slice(done, found.index);
    done = found.index + whole.length;
    if (conversion === "%") {
      text += "%";
      continue;
    }
    if (conversion === "{" || conversion === "<") fail("Malformed name - unmatched parenthesis");
    if (!/[scbodixXaAeEfgG]/.test(conversion)) fail(`Malformed format string - %'${conversion}'`);
    const digits = precision === undefined ? null : Number(precision);
    const layout = { flags: early + late, width: Number(width) || 0, precision: digits, conversion };
    if (isTooWide(layout.width) || isTooWide(layout.precision ?? 0)) fail("Width or precision too big");
    if (width.startsWith("*")) request("width", layout, numbered(width.slice(1)));
    if (precision?.startsWith("*")) request("precision", layout, numbered(precision.slice(1)));
    request("value", layout, braced ?? earlyName ?? lateName ?? numbered(position));
  }
  return { requests, tail: text + format.slice(done) };
}
