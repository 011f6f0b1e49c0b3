/** The message, a one bit, zeros, and its length in bits at the end of a whole number of blocks. */
export function padded(message: Uint8Array, blockBytes: number, littleEndian: boolean): DataView {
  const lengthBytes = blockBytes / 8;
  const bytes = new Uint8Array(Math.ceil((message.length + 1 + lengthBytes) / blockBytes) * blockBytes);
  bytes.set(message);
  bytes[message.length] = 0x80;
  const view = new DataView(bytes.buffer);
  view.setBigUint64(bytes.length - 8, BigInt(message.length * 8), littleEndian);
  return view;
}

export function bytesOfWords(words: readonly number[], littleEndian: boolean): Uint8Array {
  const flip = littleEndian ? 0 : 3;
  return new Uint8Array(words.length * 4).map((_, at) => words[at >> 2] >>> (8 * ((at & 3) ^ flip)));
}

export function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> -count);
}
