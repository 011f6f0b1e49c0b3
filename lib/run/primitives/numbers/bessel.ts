// Bessel functions of integer order: power series near zero, Hankel's expansion far from it,
// and recurrences between orders.
import { sumSeries, Wide } from "./wide.js";

const EULER_GAMMA = new Wide(0.5772156649015329, -4.942915152430645e-18);
const SERIES_END = 25;

function firstKindBySeries(x: number, order: number): Wide {
  let first = new Wide(1);
  for (let index = 1; index <= order && first.high !== 0; index++) first = first.times(x / 2).over(index);
  const quarterSquare = new Wide(-x / 2).times(x / 2);
  return sumSeries(first, (term, index) => term.times(quarterSquare).over(index * (index + order)));
}

/** For the orders 0 and 1. */
function secondKindBySeries(x: number, order: number): Wide {
  const quarterSquare = new Wide(-x / 2).times(x / 2);
  let power = new Wide(order === 0 ? 1 : x / 2);
  let harmonics = new Wide(order);
  let sum = power.times(harmonics);
  for (let index = 1; Math.abs(power.high) > 1e-34; index++) {
    power = power.times(quarterSquare).over(index * (index + order));
    harmonics = harmonics.plus(new Wide(1).over(index)).plus(new Wide(1).over(index + order));
    sum = sum.plus(power.times(harmonics));
  }
  const logarithmic = new Wide(x / 2).log().plus(EULER_GAMMA).times(firstKindBySeries(x, order)).times(2);
  return logarithmic.minus(sum).minus(new Wide(2 * order).over(x)).over(Wide.PI);
}

/** For the orders 0 and 1. The second kind lags the first by a quarter turn. */
function byHankel(x: number, order: number, kind: 1 | 2): Wide {
  const phase = new Wide(x).minus(Wide.PI.times(order / 2 + kind / 2 - 0.75));
  const [cosine, sine] = [phase.sin(), phase.minus(Wide.PI.over(2)).sin()];
  const turns = [cosine, sine.negated(), cosine.negated(), sine];
  let sum = new Wide(0);
  let term = new Wide(1);
  for (let index = 0; index < 2 * SERIES_END; index++) {
    sum = sum.plus(term.times(turns[index % 4]));
    term = term.times(4 * order - (2 * index + 1) ** 2).over(8 * (index + 1)).over(x);
  }
  return sum.times(new Wide(2).over(Wide.PI).over(x).sqrt());
}

function recurUpwards(x: number, order: number, lowOrder: (order: number) => Wide): number {
  if (order < 2) return lowOrder(order).high;
  let [previous, current] = [lowOrder(0), lowOrder(1)];
  for (let index = 1; index < order; index++) {
    if (Math.abs(current.high) > 1e290) return current.high * Infinity;
    [previous, current] = [current, current.times(2 * index).over(x).minus(previous)];
  }
  return current.high;
}

/** Above the order `x` the upward recurrence is unstable, so the ratios of neighbouring orders are found downwards. */
function firstKindByRatios(x: number, order: number): number {
  if (order > 2 * x + 1000) return 0;
  const start = Math.floor(x);
  let ratio = new Wide(0);
  let product = new Wide(1);
  for (let index = order + 60 + Math.ceil(Math.sqrt(40 * order)); index > start; index--) {
    ratio = new Wide(1).over(new Wide(2 * index).over(x).minus(ratio));
    if (index <= order) product = product.times(ratio);
  }
  return product.times(besselFirstKind(x, start)).high;
}

export function besselFirstKind(x: number, order: number): number {
  if (Number.isNaN(x)) return x;
  if (order < 0 || x < 0)
    return (order % 2 !== 0 && order < 0 !== x < 0 ? -1 : 1) * besselFirstKind(Math.abs(x), Math.abs(order));
  if (x > 1e290) return 0;
  if (x < SERIES_END) return firstKindBySeries(x, order).high;
  return order > x ? firstKindByRatios(x, order) : recurUpwards(x, order, (low) => byHankel(x, low, 1));
}

export function besselSecondKind(x: number, order: number): number {
  if (Number.isNaN(x) || x < 0) return NaN;
  if (order < 0) return (order % 2 === 0 ? 1 : -1) * besselSecondKind(x, -order);
  if (x === 0) return -Infinity;
  if (x > 1e290) return 0;
  return recurUpwards(x, order, (low) => (x < SERIES_END ? secondKindBySeries(x, low) : byHankel(x, low, 2)));
}
