import type { Method } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import type { Annotation } from "../syntax/ast.js";

/** Declares an annotation that exists only under a flag. */
export function declareAnnotation(program: Program, name: string): void {
  const span = { source: { name: "proposals", text: "", isPrelude: true }, start: 0, end: 0 };
  program.declare({ kind: "AnnotationDef", name: { kind: "Path", names: [name], global: true, span }, span }, []);
}

export function annotationOf({ annotations }: Method, name: string): Annotation | undefined {
  return annotations.find(({ path }) => path.names.join("::") === name);
}
