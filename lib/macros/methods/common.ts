// The methods of every node.
import { fail, warning } from "../../diagnostics/diagnostic.js";
import { lazy } from "../../lazy.js";
import type { Node } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { type Position, positionAt, type Span, writtenSpan } from "../../syntax/source.js";
import { areEqual, className, idOf, isNil, isTruthy } from "../inspection.js";
import { MacroId, NOWHERE, symbol } from "../values.js";
import type { Invocation, MethodTable } from "./invocation.js";

export const commonMethods = lazy((): MethodTable<Node> => ({
  id: (self) => new MacroId(idOf(self)),
  stringify: (self) => print(self),
  symbolize: (self) => symbol(print(self)),
  class_name: className,
  "==/1": (self, { args }) => areEqual(self, args[0]),
  "!=/1": (self, { args }) => !areEqual(self, args[0]),
  "!": (self) => !isTruthy(self),
  "nil?": isNil,
  filename: ({ span }) => (span === NOWHERE ? null : (writtenSpan(span).source.path ?? writtenSpan(span).source.name)),
  line_number: (self) => positionOf(self, "start")?.line ?? null,
  column_number: (self) => positionOf(self, "start")?.column ?? null,
  end_line_number: (self) => positionOf(self, "end")?.line ?? null,
  end_column_number: (self) => positionOf(self, "end")?.column ?? null,
  "raise/*": (self, call) => raiseAt(self.span, call),
  "warning/*": (self, call) => warnAt(self.span, call),
  // Crystal keeps comments only when it generates documentation.
  doc: () => "",
  doc_comment: () => new MacroId(""),
}));

export function raiseAt(place: Span, call: Invocation): never {
  const span = placeOrCause(place, call);
  const labels = span === call.node.span ? [] : [{ span: call.node.nameSpan, message: "raised here" }];
  return fail("macro-raise", messageOf(call), span, { labels });
}

export function warnAt(place: Span, call: Invocation): null {
  call.context.reflection.warn(warning("macro-warning", messageOf(call), placeOrCause(place, call)));
  return null;
}

function placeOrCause(place: Span, { node, context }: Invocation): Span {
  if (place !== NOWHERE) return place;
  return context.isInline ? node.span : context.cause;
}

function messageOf({ args }: Invocation): string {
  return args.map(idOf).join(" ");
}

function positionOf({ span }: Node, edge: "start" | "end"): Position | null {
  if (span === NOWHERE) return null;
  const { source, start, end } = writtenSpan(span);
  return positionAt(source, edge === "start" ? start : Math.max(start, end - 1));
}
