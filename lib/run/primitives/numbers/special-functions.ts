// The error and gamma functions, which JavaScript lacks, from their textbook series.
import { sumSeries, Wide } from "./wide.js";

/** The Bernoulli numbers B2 to B16, as fractions. */
const BERNOULLI: readonly (readonly [number, number])[] = [
  [1, 6], [-1, 30], [1, 42], [-1, 30], [5, 66], [-691, 2730], [7, 6], [-3617, 510],
];
const STIRLING_START = 30;
const ERF_SERIES_END = 4;

/** exp(-x²) / √π */
function gaussian(x: number): Wide {
  return new Wide(-x).times(x).exp().over(Wide.PI.sqrt());
}

function erfBySeries(x: number): Wide {
  const twiceSquare = new Wide(2 * x).times(x);
  return sumSeries(new Wide(2 * x), (term, index) => term.times(twiceSquare).over(2 * index + 1)).times(gaussian(x));
}

function erfcByContinuedFraction(x: number): Wide {
  if (x > 28) return new Wide(0);
  let tail = new Wide(x);
  for (let index = 60; index > 0; index--) tail = new Wide(index / 2).over(tail).plus(x);
  return gaussian(x).over(tail);
}

export function erf(x: number): number {
  if (Number.isNaN(x) || x === 0) return x;
  if (x < 0) return -erf(-x);
  return (x < ERF_SERIES_END ? erfBySeries(x) : new Wide(1).minus(erfcByContinuedFraction(x))).high;
}

export function erfc(x: number): number {
  if (Number.isNaN(x)) return x;
  if (x >= ERF_SERIES_END) return erfcByContinuedFraction(x).high;
  return (x > -ERF_SERIES_END ? new Wide(1).minus(erfBySeries(x)) : new Wide(2).minus(erfcByContinuedFraction(-x)))
    .high;
}

/** log |Γ(x)|, away from the poles. */
function wideLogGamma(x: Wide): Wide {
  if (x.high < 0) {
    const sine = Wide.PI.times(x.high % 1).sin();
    return Wide.PI.over(sine.high < 0 ? sine.negated() : sine).log().minus(wideLogGamma(new Wide(1).minus(x)));
  }
  let shifted = x;
  let skipped = new Wide(1);
  for (; shifted.high < STIRLING_START; shifted = shifted.plus(1)) skipped = skipped.times(shifted);
  let sum = shifted.minus(0.5).times(shifted.log()).minus(shifted).plus(Wide.PI.times(2).log().over(2));
  let reciprocal = new Wide(1).over(shifted);
  for (const [index, [numerator, denominator]] of BERNOULLI.entries()) {
    sum = sum.plus(reciprocal.times(numerator).over(denominator * (2 * index + 2) * (2 * index + 1)));
    reciprocal = reciprocal.over(shifted).over(shifted);
  }
  return sum.minus(skipped.log());
}

export function logGamma(x: number): number {
  if (Number.isNaN(x)) return x;
  if (!Number.isFinite(x) || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (x > 1e290) return x * (Math.log(x) - 1);
  if (Math.abs(x) < 1e-290) return -Math.log(Math.abs(x));
  return x === 1 || x === 2 ? 0 : wideLogGamma(new Wide(x)).high;
}

export function gamma(x: number): number {
  if (Math.abs(x) < 1e-290) return 1 / x;
  if (x > 172) return Infinity;
  if (!Number.isFinite(x) || (x < 0 && Number.isInteger(x))) return NaN;
  const magnitude = wideLogGamma(new Wide(x)).exp().high;
  return x < 0 && Math.floor(x) % 2 !== 0 ? -magnitude : magnitude;
}
