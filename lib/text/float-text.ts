/** Writes the digits of JavaScript's exponential notation as Crystal does: plainly from 0.0001 up to 1e15. */
export function layOutFloat(exponential: string): string {
  const [mantissa, exponentText] = exponential.split("e");
  const exponent = Number(exponentText);
  const digits = mantissa.replace(".", "");
  if (exponent < -4 || exponent >= 15) return `${digits[0]}.${digits.slice(1) || "0"}e${exponentText}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

function formatFloat(value: number, shortest: (magnitude: number) => string): string {
  if (!Number.isFinite(value)) return String(value);
  return (value < 0 || Object.is(value, -0) ? "-" : "") + layOutFloat(shortest(Math.abs(value)));
}

/** The fewest digits that read back as the same Float32. */
function shortestSingle(magnitude: number): string {
  for (let places = 0; ; places++) {
    const nearest = magnitude.toExponential(places);
    const unit = 10 ** (Number(nearest.split("e")[1]) - places);
    const below = (Number(nearest) - unit).toExponential(places);
    // toExponential breaks a tie upwards, where the even digit is wanted.
    const isTie = /5e/.test(magnitude.toExponential(places + 1)) && /^[^e]*[13579]e/.test(nearest) &&
      Number(magnitude.toExponential(places + 1)) === magnitude;
    // At a power of two the gap above is the wider one, so the neighbour above may fit when the nearest does not.
    const candidates = [...(isTie ? [below] : []), nearest, (Number(nearest) + unit).toExponential(places)];
    const found = candidates.find((text) => Math.fround(Number(text)) === magnitude);
    if (found !== undefined) return Number(found).toExponential();
  }
}

export function formatFloat64(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-4 && magnitude < 1e15) return Number.isInteger(value) ? `${value}.0` : String(value);
  return formatFloat(value, (positive) => positive.toExponential());
}

export function formatFloat32(value: number): string {
  return formatFloat(value, shortestSingle);
}
