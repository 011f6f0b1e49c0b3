import type { Style } from "../diagnostics/render/style.js";
import { load } from "./lazy-modules.js";

const USUAL_WIDTH = 80;

export function terminalStyle(hasColor: boolean, columns: () => number | undefined): Style {
  const { bold, cyan, dim, green, magenta, red, yellow } = load("picocolors").createColors(hasColor);
  return {
    error: (text) => bold(red(text)),
    warning: (text) => bold(yellow(text)),
    good: green,
    accent: cyan,
    strong: bold,
    dim,
    keyword: magenta,
    literal: yellow,
    get width() {
      return columns() || USUAL_WIDTH;
    },
  };
}
