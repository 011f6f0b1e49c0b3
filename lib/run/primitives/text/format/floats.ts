// C's float conversions, for finite values that are not negative. They round the exact value, ties to even.

/** The value is `mantissa * 2 ** exponent`. */
function decompose(value: number): [mantissa: bigint, exponent: number] {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0];
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0 ? [fraction, -1074] : [fraction | (1n << 52n), biased - 1075];
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = 2n * (dividend % divisor);
  return twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The digits of `value * 10 ** scale`, rounded. */
function scaledDigits(value: number, scale: number): string {
  const [mantissa, exponent] = decompose(value);
  const factor = (twos: number, tens: number): bigint => 10n ** BigInt(Math.max(tens, 0)) << BigInt(Math.max(twos, 0));
  return divideToEven(mantissa * factor(exponent, scale), factor(-exponent, -scale)).toString();
}

function withPoint(whole: string, fraction: string, keepsPoint: boolean): string {
  return fraction === "" && !keepsPoint ? whole : `${whole}.${fraction}`;
}

export function fixed(value: number, precision: number, keepsPoint: boolean): string {
  // Float arithmetic decides the rounding when the product is small and clear of a tie by far more than its error.
  const scaled = value * 10 ** precision;
  const isClear = scaled < 1e12 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-3;
  const digits = (isClear ? String(Math.round(scaled)) : scaledDigits(value, precision)).padStart(precision + 1, "0");
  const point = digits.length - precision;
  return withPoint(digits.slice(0, point), digits.slice(point), keepsPoint);
}

function significantDigits(value: number, count: number): [digits: string, exponent: number] {
  if (value === 0) return ["0".repeat(count), 0];
  const exponent = Number(value.toExponential(40).split("e")[1]);
  const digits = scaledDigits(value, count - 1 - exponent);
  return [digits.slice(0, count), exponent + digits.length - count];
}

function exponentText(exponent: number, leastDigits: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(leastDigits, "0");
}

export function scientific(value: number, precision: number, keepsPoint: boolean): string {
  const [digits, exponent] = significantDigits(value, precision + 1);
  return `${withPoint(digits[0], digits.slice(1), keepsPoint)}e${exponentText(exponent, 2)}`;
}

export function general(value: number, precision: number, keepsZeros: boolean): string {
  const count = Math.max(precision, 1);
  const [, exponent] = significantDigits(value, count);
  const text = exponent < -4 || exponent >= count
    ? scientific(value, count - 1, keepsZeros)
    : fixed(value, count - 1 - exponent, keepsZeros);
  return keepsZeros || !text.includes(".") ? text : text.replace(/\.?0*(?=e|$)/, "");
}

/** Without the `0x`. With no precision, as many digits as the value needs. */
export function hexadecimal(value: number, precision: number | null, keepsPoint: boolean): string {
  const [mantissa, exponent] = decompose(value);
  const kept = Math.min(precision ?? 13, 13);
  const digits = divideToEven(mantissa, 16n ** BigInt(13 - kept)).toString(16).padStart(kept + 1, "0");
  const fraction = precision === null ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(precision, "0");
  return `${withPoint(digits[0], fraction, keepsPoint)}p${exponentText(value === 0 ? 0 : exponent + 52, 1)}`;
}
