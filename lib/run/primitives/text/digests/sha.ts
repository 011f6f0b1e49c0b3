// The hashes of FIPS 180-4.
import { bytesOfWords, padded, rotateLeft } from "./blocks.js";

const SHA1_ADDENDS = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6];

export function sha1(message: Uint8Array): Uint8Array {
  const view = padded(message, 64, false);
  let state = [0x67452301, 0xefcdab89 | 0, 0x98badcfe | 0, 0x10325476, 0xc3d2e1f0 | 0];
  for (let block = 0; block < view.byteLength; block += 64) {
    const words: number[] = [];
    let [a, b, c, d, e] = state;
    for (let step = 0; step < 80; step++) {
      words[step] = step < 16
        ? view.getInt32(block + 4 * step)
        : rotateLeft(words[step - 3] ^ words[step - 8] ^ words[step - 14] ^ words[step - 16], 1);
      const round = Math.floor(step / 20);
      const mixed = round === 0 ? (b & c) | (~b & d) : round === 2 ? (b & c) | (b & d) | (c & d) : b ^ c ^ d;
      const sum = (rotateLeft(a, 5) + mixed + e + SHA1_ADDENDS[round] + words[step]) | 0;
      [a, b, c, d, e] = [sum, a, rotateLeft(b, 30), c, d];
    }
    state = [a, b, c, d, e].map((word, index) => (word + state[index]) | 0);
  }
  return bytesOfWords(state, false);
}

/** The first `bits` bits after the point of the square or cube roots of the first primes. */
function rootFractions(count: number, degree: bigint, bits: bigint): bigint[] {
  const primes: bigint[] = [];
  for (let candidate = 2n; primes.length < count; candidate++) {
    if (primes.every((prime) => candidate % prime !== 0n)) primes.push(candidate);
  }
  return primes.map((prime) => {
    let root = 0n;
    for (let bit = 1n << (bits + 3n); bit > 0n; bit >>= 1n) {
      if ((root | bit) ** degree <= prime << (degree * bits)) root |= bit;
    }
    return BigInt.asUintN(Number(bits), root);
  });
}

export function makeSha256(): (message: Uint8Array) => Uint8Array {
  const [initial, addends] = [rootFractions(8, 2n, 32n), rootFractions(64, 3n, 32n)]
    .map((fractions) => fractions.map((fraction) => Number(fraction) | 0));
  const turned = (word: number, first: number, second: number): number =>
    rotateLeft(word, -first) ^ rotateLeft(word, -second);
  return (message) => {
    const view = padded(message, 64, false);
    let state = initial;
    for (let block = 0; block < view.byteLength; block += 64) {
      const words: number[] = [];
      let [a, b, c, d, e, f, g, h] = state;
      for (let step = 0; step < 64; step++) {
        if (step < 16) words[step] = view.getInt32(block + 4 * step);
        else {
          const [early, late] = [words[step - 15], words[step - 2]];
          const spread = (turned(early, 7, 18) ^ (early >>> 3)) + (turned(late, 17, 19) ^ (late >>> 10));
          words[step] = (spread + words[step - 16] + words[step - 7]) | 0;
        }
        const choice = h + (turned(e, 6, 11) ^ rotateLeft(e, -25)) + ((e & f) ^ (~e & g)) + addends[step] + words[step];
        const majority = (turned(a, 2, 13) ^ rotateLeft(a, -22)) + ((a & b) ^ (a & c) ^ (b & c));
        [a, b, c, d, e, f, g, h] = [(choice + majority) | 0, a, b, c, (d + choice) | 0, e, f, g];
      }
      state = [a, b, c, d, e, f, g, h].map((word, index) => (word + state[index]) | 0);
    }
    return bytesOfWords(state, false);
  };
}

/** SHA-256's plan on 64-bit words. Bits above the 64th are junk, dropped whenever a word is stored. */
export function makeSha512(): (message: Uint8Array) => Uint8Array {
  const [initial, addends] = [rootFractions(8, 2n, 64n), rootFractions(80, 3n, 64n)];
  const wrap = (word: bigint): bigint => BigInt.asUintN(64, word);
  const turned = (word: bigint, ...counts: bigint[]): bigint =>
    counts.reduce((total, count) => total ^ (word >> count) ^ (word << (64n - count)), 0n);
  return (message) => {
    const view = padded(message, 128, false);
    let state = initial;
    for (let block = 0; block < view.byteLength; block += 128) {
      const words: bigint[] = [];
      let [a, b, c, d, e, f, g, h] = state;
      for (let step = 0; step < 80; step++) {
        if (step < 16) words[step] = view.getBigUint64(block + 8 * step);
        else {
          const [early, late] = [words[step - 15], words[step - 2]];
          const spread = (turned(early, 1n, 8n) ^ (early >> 7n)) + (turned(late, 19n, 61n) ^ (late >> 6n));
          words[step] = wrap(spread + words[step - 16] + words[step - 7]);
        }
        const choice = h + turned(e, 14n, 18n, 41n) + ((e & f) ^ (~e & g)) + addends[step] + words[step];
        const majority = turned(a, 28n, 34n, 39n) + ((a & b) ^ (a & c) ^ (b & c));
        [a, b, c, d, e, f, g, h] = [wrap(choice + majority), a, b, c, wrap(d + choice), e, f, g];
      }
      state = [a, b, c, d, e, f, g, h].map((word, index) => wrap(word + state[index]));
    }
    return bytesOfWords(state.flatMap((word) => [Number(word >> 32n), Number(BigInt.asUintN(32, word))]), false);
  };
}
