/** A constant that is made on first use. Tables that most programs never need would otherwise slow every start. */
export function lazy<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
