/** The bytes that `buildPreludeImage` made. Only the parts that a program reaches are ever read. */
export interface PreludeImage {
  read(offset: number, length: number): Uint8Array;
}
