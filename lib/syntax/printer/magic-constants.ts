import type { MagicConstant } from "../ast.js";
import { positionAt, type Span, writtenSpan } from "../source.js";

/** The value of `__LINE__` and its kin, for the code at `place`. */
export function magicValue(name: MagicConstant["name"], place: Span): number | string {
  const { source, start, end } = writtenSpan(place);
  const file = source.path ?? source.name;
  switch (name) {
    case "__LINE__": return positionAt(source, start).line;
    case "__END_LINE__": return positionAt(source, end).line;
    case "__FILE__": return file;
    case "__DIR__": return file.includes("/") ? file.slice(0, file.lastIndexOf("/")) || "/" : ".";
  }
}
