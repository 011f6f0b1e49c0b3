import { fail } from "../../diagnostics/diagnostic.js";
import type { Instance } from "../../infer/instance.js";
import type { Span } from "../../syntax/source.js";
import { findIntrinsic } from "../intrinsics/registry.js";
import type { Callable } from "../nodes/code.js";
import type { Step } from "../plan/step.js";
import type { Site } from "../primitive.js";
import { findPrimitive } from "../primitives/registry.js";
import type { Context } from "./context.js";
import { argumentTypesOf } from "./signatures.js";

/** A primitive is either an intrinsic, which becomes nodes, or a function, which is called. */
export function callPrimitive(context: Context, instance: Instance, operands: readonly Step[], span: Span): Step {
  const { machine } = context;
  const name = instance.primitive as string;
  const site: Site = {
    services: machine,
    self: instance.selfType,
    args: argumentTypesOf(instance),
    result: instance.type,
  };
  const intrinsic = findIntrinsic(name);
  if (intrinsic) return intrinsic(Object.assign(site, { context, span, operands }));
  let callee = machine.primitiveFunctions.get(instance.typing);
  if (!callee) {
    const primitive =
      findPrimitive(name) ?? fail("not-supported", `Loupe has no primitive named '${name}'`, instance.span);
    machine.primitiveFunctions.set(instance.typing, callee = primitive(site) as Callable);
  }
  return context.call(callee, operands, span);
}
