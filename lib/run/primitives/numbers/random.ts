import { lazy } from "../../../lazy.js";
import type { PrimitiveTable } from "../../primitive.js";
import { type ArrayValue, type Integer, itemsOf } from "../../values.js";

const MULTIPLIER = 6364136223846793005n;
const MULTIPLIER_HIGH = 0x5851f42d;
const MULTIPLIER_LOW = 0x4c957f2d;
const WORD = 2 ** 32;

/** The 64-bit state and increment as 32-bit halves, low half first: a step then needs no bigint. */
type Generator = Uint32Array;

function generatorOf(state: bigint, increment: bigint): Generator {
  return Uint32Array.from([state, state >> 32n, increment, increment >> 32n], (half) =>
    Number(BigInt.asUintN(32, half)),
  );
}

function next(generator: Generator): number {
  const low = generator[0];
  const high = generator[1];
  const productLow = Math.imul(low, MULTIPLIER_LOW) >>> 0;
  // The double's rounding error is far below one word, so taking off the exact low word leaves the exact carry.
  const carry = Math.round((low * MULTIPLIER_LOW - productLow) / WORD);
  const sumLow = productLow + generator[2];
  generator[0] = sumLow;
  generator[1] =
    Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH) + carry + generator[3] + (sumLow >= WORD ? 1 : 0);
  const mixed = ((low ^ ((low >>> 18) | (high << 14))) >>> 27) | ((high ^ (high >>> 18)) << 5);
  const rotation = high >>> 27;
  return ((mixed >>> rotation) | (mixed << -rotation)) >>> 0;
}

function seeded(seed: Integer, sequence: Integer): Generator {
  const increment = (BigInt(sequence) << 1n) | 1n;
  return generatorOf((increment + BigInt(seed)) * MULTIPLIER + increment, increment);
}

/** A step is an affine map, so many steps compose by squaring. */
function jumped(generator: Generator, steps: Integer): Generator {
  const [stateLow, stateHigh, incrementLow, incrementHigh] = Array.from(generator, BigInt);
  const increment = (incrementHigh << 32n) | incrementLow;
  let state = (stateHigh << 32n) | stateLow;
  let [factor, addend] = [MULTIPLIER, increment];
  for (let rest = BigInt(steps); rest > 0n; rest >>= 1n) {
    if ((rest & 1n) === 1n) state = BigInt.asUintN(64, state * factor + addend);
    [factor, addend] = [BigInt.asUintN(64, factor * factor), BigInt.asUintN(64, addend * factor + addend)];
  }
  return generatorOf(state, increment);
}

export const randomPrimitives = lazy((): PrimitiveTable => ({
  "random.entropy":
    ({ services }) =>
    () =>
      Math.floor(services.host.random() * Number.MAX_SAFE_INTEGER),
  "random.secure_word":
    ({ services }) =>
    () =>
      services.host.secureRandom?.() ?? services.raise("RuntimeError", "This host has no source of secure randomness"),
  "random.seeded": () => seeded,
  "random.jumped": () => jumped,
  "random.next": () => next,
  "random.base64": () => (bytes: ArrayValue) =>
    btoa(itemsOf(bytes).map((byte) => String.fromCharCode(byte as number)).join("")),
}));
