import { InternalFault } from "../fault.js";
import { placeOf } from "./placement.js";
import type { Style } from "./style.js";
import { escapeControls } from "./text.js";

/** `withStack` adds the JavaScript stack, for those who work on Loupe. */
export function renderFault(problem: unknown, style: Style, withStack: boolean): string {
  const { message, span, cause } = problem instanceof InternalFault ? problem : new InternalFault(problem, null);
  return [
    `${style.error("internal error")}: ${style.strong(escapeControls(message))}`,
    ...(span ? [`  while working on ${escapeControls(placeOf(span))}`] : []),
    withStack && cause instanceof Error
      ? cause.stack
      : "  This is a defect in Loupe, not in your program. LOUPE_DEBUG=1 shows the details.",
    "",
  ].join("\n");
}
