// The primitives of `sprintf`. The prelude asks which argument is wanted and hands it over, until none is.
import { lazy } from "../../../../lazy.js";
import { textOfChar } from "../../../../text/code-points.js";
import type { PrimitiveTable, Services } from "../../../primitive.js";
import type { Integer } from "../../../values.js";
import { asNil, pure, remembering } from "../adapters.js";
import { type Layout, showFloat, showInteger, showText } from "./directive.js";
import { isTooWide, parseTemplate, type Request, type Template } from "./template.js";

class Formatter {
  private output = "";
  private step = 0;
  /** Set while a `*` has given the current directive its width or precision. */
  private adjusted: Layout | null = null;

  constructor(private readonly services: Services, private readonly template: Template) {}

  get isDone(): boolean {
    return this.step === this.template.requests.length;
  }

  get request(): Request {
    return this.template.requests[this.step];
  }

  result(): string {
    return this.output + this.template.tail;
  }

  giveText(text: string): void {
    this.finishStep(showText(this.layout, text), null);
  }

  giveNumber(value: Integer): void {
    const { layout, request: { role, wanted } } = this;
    if (wanted === "f") return this.finishStep(showFloat(layout, Number(value)), null);
    const whole = this.truncate(value);
    if (wanted === "c") {
      if (whole < 0 || whole > 0x10ffff) this.services.raise("ArgumentError", `${whole} out of char range`);
      return this.giveText(textOfChar(Number(whole)));
    }
    if (role === "value") return this.finishStep(showInteger(layout, whole), null);
    const count = Number(whole);
    if (isTooWide(count)) this.services.raise("ArgumentError", "Width or precision too big");
    const change = role === "width" ? { width: count } : { precision: count < 0 ? null : count };
    this.finishStep("", { ...layout, ...change });
  }

  private get layout(): Layout {
    return this.adjusted ?? this.request.layout;
  }

  private truncate(value: Integer): Integer {
    if (typeof value === "bigint" || Number.isSafeInteger(value)) return value;
    return Math.abs(value) < 2 ** 31 ? Math.trunc(value) : this.services.raise("OverflowError", "Arithmetic overflow");
  }

  private finishStep(shown: string, adjusted: Layout | null): void {
    this.output += this.request.before + shown;
    this.adjusted = adjusted;
    this.step++;
  }
}

export const formatPrimitives = lazy((): PrimitiveTable => ({
  "format.start": ({ services }) => {
    const parse = remembering((format) => parseTemplate(format, (message) => services.raise("ArgumentError", message)));
    return (format: string) => new Formatter(services, parse(format));
  },
  "format.done": pure((formatter: Formatter) => formatter.isDone),
  "format.wanted": pure((formatter: Formatter) => formatter.request.wanted.charCodeAt(0)),
  "format.name": pure(({ request: { argument } }: Formatter) => (typeof argument === "string" ? argument : null)),
  "format.index": ({ services }) => ({ request: { argument } }: Formatter, count: number) =>
    typeof argument === "number" && argument >= 0 && argument < count
      ? argument
      : services.raise("ArgumentError", "Too few arguments"),
  "format.text": pure((formatter: Formatter, text: string) => asNil(formatter.giveText(text))),
  "format.number": pure((formatter: Formatter, value: Integer) => asNil(formatter.giveNumber(value))),
  "format.digits": pure((formatter: Formatter, digits: string) =>
    asNil(formatter.giveNumber(digits === "0" ? 0 : BigInt(digits)))),
  "format.result": pure((formatter: Formatter) => formatter.result()),
}));
