import type { Method } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import type { Annotation } from "../syntax/ast.js";
import { globalPath, NOWHERE } from "../syntax/synthetic.js";

/** Declares an annotation that exists only under a flag. */
export function declareAnnotation(program: Program, name: string): void {
  program.declare({ kind: "AnnotationDef", name: globalPath([name], NOWHERE), span: NOWHERE }, []);
}

export function annotationOf({ annotations }: Method, name: string): Annotation | undefined {
  return annotations.find(({ path }) => path.names.join("::") === name);
}
