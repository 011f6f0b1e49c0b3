import { bytesOfWords, padded, rotateLeft } from "./blocks.js";

const SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

/** MD5, as RFC 1321 defines it. */
export function makeMd5(): (message: Uint8Array) => Uint8Array {
  const sines = Int32Array.from({ length: 64 }, (_, step) => Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32));
  return (message) => {
    const view = padded(message, 64, true);
    let state = [0x67452301, 0xefcdab89 | 0, 0x98badcfe | 0, 0x10325476];
    for (let block = 0; block < view.byteLength; block += 64) {
      let [a, b, c, d] = state;
      for (let step = 0; step < 64; step++) {
        const round = step >> 4;
        const mixed =
          round === 0 ? (b & c) | (~b & d) : round === 1 ? (d & b) | (~d & c) : round === 2 ? b ^ c ^ d : c ^ (b | ~d);
        const word = round === 0 ? step : round === 1 ? 5 * step + 1 : round === 2 ? 3 * step + 5 : 7 * step;
        const sum = (a + mixed + sines[step] + view.getInt32(block + 4 * (word & 15), true)) | 0;
        a = d;
        d = c;
        c = b;
        b = (b + rotateLeft(sum, SHIFTS[4 * round + (step & 3)])) | 0;
      }
      state = [a, b, c, d].map((word, index) => (word + state[index]) | 0);
    }
    return bytesOfWords(state, true);
  };
}
