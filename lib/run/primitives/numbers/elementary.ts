// The engine's exp, log, pow and trigonometry miss the nearest double for up to one argument in five, and C libraries
// almost never do, so printed results would differ from Crystal's in the last digit. These versions carry a second,
// low double through a table look-up and a short polynomial. Arguments outside the tables' reach go to the engine.
import { productError, Wide } from "./wide.js";

const STEPS = 128;
// The high parts end in zero bits, so that their products with a step count are exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const PI_HIGH = 3.1415926534682512;
const PI_MIDDLE = 1.2154201012607932e-10;
const PI_LOW = 4.044532497591901e-21;
const LARGEST_ANGLE = 20000;

function sumError(left: number, right: number): number {
  const sum = left + right;
  const taken = sum - left;
  return left - (sum - taken) + (right - taken);
}

function isModerate(value: number): boolean {
  return Math.abs(value) > 1e-100 && Math.abs(value) < 1e100;
}

/** Computes each entry at its first use. */
class Table {
  private readonly entries = new Array<Wide | undefined>(2 * STEPS).fill(undefined);

  constructor(private readonly compute: (index: number) => Wide) {}

  at(index: number): Wide {
    return (this.entries[index] ??= this.compute(index));
  }
}

export class Elementary {
  private readonly powers = new Table((index) => Wide.LN2.times(index / STEPS).exp());
  private readonly logarithms = new Table((index) => new Wide(index / STEPS).log());
  private readonly sines = new Table((index) => Wide.PI.times(index / STEPS).sin());
  private readonly bits = new DataView(new ArrayBuffer(8));
  /** What the latest logarithm or sine lost to rounding. A field, since a pair would be allocated. */
  private low = 0.5;

  exp(x: number, xLow = 0): number {
    if (!(Math.abs(x) < 700)) return Math.exp(x);
    const steps = Math.round(x * (STEPS / Math.LN2));
    const coarse = x - steps * (LN2_HIGH / STEPS);
    const fine = xLow - steps * (LN2_LOW / STEPS);
    const r = coarse + fine;
    const rest = coarse - r + fine + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r / 720))));
    const { high, low } = this.powers.at(steps & (STEPS - 1));
    return (high + (high * r + (low + high * rest))) * this.powerOfTwo(Math.floor(steps / STEPS));
  }

  log(x: number): number {
    if (!(x > 1e-300 && x < 1e300)) return Math.log(x);
    this.bits.setFloat64(0, x * Math.SQRT2);
    const exponent = (this.bits.getInt32(0) >> 20) - 1023;
    const reduced = x * this.powerOfTwo(-exponent);
    const index = Math.round(reduced * STEPS);
    const centre = index / STEPS;
    const z = (reduced - centre) / centre;
    const zLow = (reduced - centre - z * centre - productError(z, centre)) / centre;
    const curve =
      z * z * (-1 / 2 + z * (1 / 3 + z * (-1 / 4 + z * (1 / 5 + z * (-1 / 6 + z * (1 / 7 + z * (-1 / 8 + z / 9)))))));
    const { high, low } = this.logarithms.at(index);
    const coarse = exponent * LN2_HIGH + high;
    const errors = sumError(exponent * LN2_HIGH, high) + sumError(coarse, z);
    return this.round(coarse + z, errors + low + zLow * (1 - z) + exponent * LN2_LOW + curve);
  }

  pow(base: number, exponent: number): number {
    // JavaScript makes these NaN.
    if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
    if (exponent === 2) return base * base;
    if (base < 0 && Number.isInteger(exponent)) return (exponent % 2 === 0 ? 1 : -1) * this.pow(-base, exponent);
    if (!(base > 1e-300 && base < 1e300 && isModerate(exponent))) return base ** exponent;
    if (exponent === 0.5) return Math.sqrt(base);
    const logarithm = this.log(base);
    const product = exponent * logarithm;
    return Math.abs(product) < 700
      ? this.exp(product, productError(exponent, logarithm) + exponent * this.low)
      : base ** exponent;
  }

  sin(x: number): number {
    return Math.abs(x) < LARGEST_ANGLE && x !== 0 ? this.wave(x, 0) : Math.sin(x);
  }

  cos(x: number): number {
    return Math.abs(x) < LARGEST_ANGLE ? this.wave(x, STEPS / 2) : Math.cos(x);
  }

  tan(x: number): number {
    if (!(Math.abs(x) < LARGEST_ANGLE && isModerate(x))) return Math.tan(x);
    const estimate = Math.tan(x);
    return estimate - this.offLine(x, estimate, 1) / Math.cos(x);
  }

  // The inverse functions improve the engine's result by one step of Newton's method.
  asin(x: number): number {
    const angle = Math.asin(x);
    return Math.abs(x) < 0.999999 && x !== 0 ? angle + (x - this.sin(angle) - this.low) / Math.cos(angle) : angle;
  }

  acos(x: number): number {
    const angle = Math.acos(x);
    return Math.abs(x) < 0.999999 ? angle - (x - this.cos(angle) - this.low) / Math.sin(angle) : angle;
  }

  atan2(y: number, x: number): number {
    const angle = Math.atan2(y, x);
    return isModerate(x) && isModerate(y) ? angle + this.offLine(angle, y, x) / Math.sqrt(x * x + y * y) : angle;
  }

  /** `y * cos(angle) - x * sin(angle)`, for a point so near the angle's line that the two products almost cancel. */
  private offLine(angle: number, y: number, x: number): number {
    const cosine = this.cos(angle);
    const firstLow = productError(y, cosine) + y * this.low;
    const sine = this.sin(angle);
    return y * cosine - x * sine + (firstLow - productError(x, sine) - x * this.low);
  }

  /** The sine of `x` plus `phase` steps of π / STEPS. */
  private wave(x: number, phase: number): number {
    const steps = Math.round(x * (STEPS / Math.PI));
    const coarse = x - steps * (PI_HIGH / STEPS);
    const middle = -steps * (PI_MIDDLE / STEPS);
    const r = coarse + middle;
    const rLow = sumError(coarse, middle) - steps * (PI_LOW / STEPS);
    const sine = this.sines.at((steps + phase) & (2 * STEPS - 1));
    const cosine = this.sines.at((steps + phase + STEPS / 2) & (2 * STEPS - 1));
    const square = r * r;
    const curve = sine.high * (square * (-1 / 2 + square * (1 / 24 - square / 720)) - r * rLow) +
      cosine.high * r * square * (-1 / 6 + square * (1 / 120 - square / 5040));
    const slope = cosine.high * r;
    const errors = sumError(sine.high, slope) + productError(cosine.high, r);
    return this.round(sine.high + slope, errors + sine.low + cosine.low * r + cosine.high * rLow + curve);
  }

  private round(large: number, small: number): number {
    const sum = large + small;
    this.low = small - (sum - large);
    return sum;
  }

  private powerOfTwo(exponent: number): number {
    this.bits.setInt32(0, (exponent + 1023) << 20);
    this.bits.setInt32(4, 0);
    return this.bits.getFloat64(0);
  }
}

export function hypot(x: number, y: number): number {
  if (!isModerate(x) || !isModerate(y)) return Math.hypot(x, y);
  const square = x * x + y * y;
  const root = Math.sqrt(square);
  const errors = sumError(x * x, y * y) + productError(x, x) + productError(y, y) - productError(root, root);
  return root + (square - root * root + errors) / (2 * root);
}
