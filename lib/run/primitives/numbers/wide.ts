const SPLITTER = 2 ** 27 + 1;

/** The rounding error of `left * right`, found by multiplying halves that are exact. */
export function productError(left: number, right: number): number {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/** An unevaluated sum of two doubles: about 31 digits, enough to round a series to the nearest double. */
export class Wide {
  static readonly PI = new Wide(3.141592653589793, 1.2246467991473532e-16);
  static readonly LN2 = new Wide(0.6931471805599453, 2.3190468138462996e-17);

  constructor(readonly high: number, readonly low = 0) {}

  /** For `|large| >= |small|`. */
  private static normalised(large: number, small: number): Wide {
    const high = large + small;
    return new Wide(high, small - (high - large));
  }

  private static of(value: Wide | number): Wide {
    return typeof value === "number" ? new Wide(value) : value;
  }

  plus(addend: Wide | number): Wide {
    const other = Wide.of(addend);
    const sum = this.high + other.high;
    const taken = sum - this.high;
    return Wide.normalised(sum, this.high - (sum - taken) + (other.high - taken) + this.low + other.low);
  }

  minus(subtrahend: Wide | number): Wide {
    return this.plus(Wide.of(subtrahend).negated());
  }

  negated(): Wide {
    return new Wide(-this.high, -this.low);
  }

  times(factor: Wide | number): Wide {
    const other = Wide.of(factor);
    const error = productError(this.high, other.high) + (this.high * other.low + this.low * other.high);
    return Wide.normalised(this.high * other.high, error);
  }

  over(divisor: Wide | number): Wide {
    const other = Wide.of(divisor);
    const estimate = this.high / other.high;
    return Wide.normalised(estimate, this.minus(other.times(estimate)).high / other.high);
  }

  sqrt(): Wide {
    const estimate = Math.sqrt(this.high);
    return Wide.normalised(estimate, this.minus(new Wide(estimate).times(estimate)).high / (2 * estimate));
  }

  exp(): Wide {
    if (Math.abs(this.high) > 750) return new Wide(Math.exp(this.high));
    const power = Math.round(this.high / Math.LN2);
    const reduced = this.minus(Wide.LN2.times(power));
    const { high, low } = sumSeries(new Wide(1), (term, index) => term.times(reduced).over(index));
    const [first, second] = [2 ** (power >> 1), 2 ** (power - (power >> 1))];
    return new Wide(high * first * second, low * first * second);
  }

  log(): Wide {
    const power = Math.round(Math.log2(this.high));
    const [first, second] = [2 ** -(power >> 1), 2 ** ((power >> 1) - power)];
    const reduced = new Wide(this.high * first * second, this.low * first * second);
    const estimate = Math.log(reduced.high);
    return reduced.times(new Wide(-estimate).exp()).minus(1).plus(estimate).plus(Wide.LN2.times(power));
  }

  sin(): Wide {
    const halfTurns = Math.round(this.high / Math.PI);
    const reduced = this.minus(Wide.PI.times(halfTurns));
    const square = reduced.times(reduced);
    const sine = sumSeries(reduced, (term, index) => term.times(square).over(-2 * index * (2 * index + 1)));
    return halfTurns % 2 === 0 ? sine : sine.negated();
  }
}

/** Adds terms until they no longer count. `next` makes the term of an index, from 1, out of the one before. */
export function sumSeries(first: Wide, next: (previous: Wide, index: number) => Wide): Wide {
  let sum = first;
  for (let index = 1, term = first; Math.abs(term.high) > 1e-32 * Math.abs(sum.high); index++) {
    term = next(term, index);
    sum = sum.plus(term);
  }
  return sum;
}
