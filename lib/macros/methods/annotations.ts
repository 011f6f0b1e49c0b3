import type { Annotation } from "../../syntax/ast.js";
import { className } from "../inspection.js";
import { type Declared, pastableArray, TypeNode } from "../values.js";
import type { Invocation, MethodTable } from "./invocation.js";

/** `annotation` and `annotations`, for anything that can be annotated. */
export function annotationMethods<Self>(read: (self: Self, call: Invocation) => Declared): MethodTable<Self> {
  return {
    "annotation/1": (self, call) => matching(read(self, call), call).at(-1) ?? null,
    "annotations/1": (self, call) => matching(read(self, call), call),
    annotations: (self, call) => pastableArray([...(read(self, call).annotations ?? [])]),
  };
}

function matching({ annotations = [], home }: Declared, call: Invocation): Annotation[] {
  const [arg] = call.args;
  if (!(arg instanceof TypeNode)) {
    return call.fail(`argument to '${call.fullName}' must be a TypeNode, not ${className(arg)}`);
  }
  const { type } = arg;
  if (type.kind !== "nominal" || type.definition.kind !== "annotation") {
    return call.fail(`argument to '${call.fullName}' must be an annotation type, not ${arg.text}`);
  }
  const { reflection, site } = call.context;
  const scope = home ? { ...site.scope, owner: home } : site.scope;
  return annotations.filter(({ path }) => {
    const found = reflection.findPath(path, scope);
    // An inherited member was annotated in another namespace, where the name may have meant more than it does here.
    return found ? found === type : `::${arg.text}`.endsWith(`::${path.names.join("::")}`);
  });
}
